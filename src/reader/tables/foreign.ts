// The words that other countries' books put in an equation. Names of substances are read in English only.

import { anyOf } from "../../base/pattern.js";
import { allAs, setOf, spelled } from "../../base/table.js";
import type { State } from "../../notation/equation.js";

/** A letter of a script that no formula is written in. Greek has its uses in chemistry, and is left out. */
export const OTHER_SCRIPT = /[\u0400-\u1CFF\u3040-\u30FA\u30FC-\u9FFF\uAC00-\uD7AF]/;
/** Or a Latin or Greek one with an accent. */
export const FOREIGN_LETTER = anyOf(OTHER_SCRIPT, /[À-ÖØ-öø-ɏ\u1E00-\u1FFFά-ΰό-ώ]/);

/** Words for a sample's state or strength, each after its English. They stand beside a formula, with or without brackets. */
export const FOREIGN_QUALIFIERS =
  spelled(`solid тв твердый твёрдый крист осадок 固 固体 固态 晶体 沉淀 粉末 rắn sólido solido solide katı ठोस 고체
  liquid жидк жидкий 液 液体 液态 lỏng líquido liquido liquide flüssig sıvı द्रव 액체
  gas газ пар 气 气体 气态 気 気体 氣 khí hơi gaseoso gasoso gaz gazeux gasförmig गैस 기체
  aqueous р-р раствор водн насыщ 溶液 水溶液 饱和 acuoso acuosa aquoso aqueux wässrig gelöst suda जलीय विलयन 수용액
  dilute разб разбавл разбавленная разбавленный розб 稀 极稀 希 loãng diluido diluído diluito dilué verd verdünnt rozc seyreltik तनु 묽은
  conc конц концентрированная концентрированный 浓 濃 đ đặc concentrado concentrato concentré konz konzentriert stęż derişik pekat सांद्र सान्द्र 진한
  excess изб избыток 过量 足量 過剰 dư exceso excès
  limited нед недост недостаток 少量 thiếu
  hot гор 热 熱 nóng caliente chaud heiß
  cold хол 冷 nguội frío froid kalt
  molten расплав 熔融 fundido fondu geschmolzen
  anhydrous безводн 无水 khan anhidro anhydre wasserfrei`);

/** These are labels only in brackets. The k of Turkish is a solid and that of Vietnamese a gas, so it gives no state. */
export const FOREIGN_LABELS: Readonly<Record<string, State | undefined>> = {
  ...allAs(setOf("т к кр графит алмаз 石墨 金刚石 黒鉛 r f fest grafito graphit"), "s"),
  ...allAs(setOf("ж fl líq"), "l"),
  ...allAs(setOf("г"), "g"),
  ...allAs(setOf("ac acq dd p p-p вод đn"), "aq"),
  ...allAs(setOf("k 胶体 红 白 красн бел"), undefined),
};

/** What is written over an arrow, each after its English. An underscore is a space. */
export const FOREIGN_CONDITIONS: ReadonlyMap<string, string> = new Map(
  Array.from(
    spelled(`ignition 点燃 點燃 燃烧 燃焼 点火
    heat 加热 加熱 高温 高溫 煅烧 強熱 нагревание нагрев прокаливание сплавление nhiệt_độ nung calor chaleur wärme hitze ऊष्मा तापन 가열
    electrolysis 通电 通電 电解 電解 電気分解 электролиз эл._ток đpdd đpnc điện_phân electrólisis électrolyse elektrolyse
    light 光照 光 свет ánh_sáng luz lumière licht प्रकाश
    catalyst 催化剂 催化劑 触媒 катализатор кат xúc_tác xt catalizador catalyseur katalysator kat उत्प्रेरक 촉매
    pressure 高压 高圧 давление
    spark 放电 放電`),
    ([words, english]) => [words.replaceAll("_", " "), english],
  ),
);

/** The short words of languages in Latin letters. A longer word is passed over without being listed. */
export const FOREIGN_PROSE = setOf("de da di do du el en es et la le je me mi ou se un ve zu");

/** Each medium, as an exercise names it. A Russian "в" before it is passed over as any other word. */
export const FOREIGN_MEDIA = {
  acidic:
    /酸性(?:条件|溶液|介质|环境)[下中]?|кисл(?:ой|ая|отной) сред[еа]|(?:en |em )?m(?:edio|eio|ilieu) [aá]cid[oe]|(?:trong )?môi trường a(?:xit|cid)|i[nm] saure[rnm](?: lösung| milieu)?|अम्लीय माध्यम/,
  basic:
    /[碱鹼]性(?:条件|溶液|介质|环境)[下中]?|塩基性(?:条件|溶液)[下中]?|щелочн(?:ой|ая) сред[еа]|(?:en |em )?m(?:edio|eio|ilieu) (?:b[aá]si(?:co|que)|alcalino?)|(?:trong )?môi trường (?:kiềm|bazơ|base)|i[nm] (?:bas|alkal)ische[rnm](?: lösung| milieu)?|क्षारीय माध्यम/,
} as const;
