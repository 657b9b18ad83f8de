// Substances as a lab writes them: "Et3N", "THF", "BF3.Et2O", "Pd/C".

import { type Species, sameComposition } from "../../notation/equation.js";
import { parseSpecies } from "../../notation/formula.js";
import { plainDigits } from "../../notation/print.js";
import { element } from "../../notation/tables/elements.js";
import { cofactorNamed } from "../../substances/cofactors.js";
import { isKnown } from "../../substances/known.js";
import { acetateAs, acetateEster } from "../../substances/lab/acetate.js";
import {
  keyOfName,
  reagentLike,
  reagentShortened,
  speciesOfReagent,
  spellsItself,
} from "../../substances/lab/reagents.js";
import { expandShorthand } from "../../substances/lab/shorthand.js";
import { saltsMeant } from "../../substances/miswritten.js";
import { withAdduct } from "../../substances/names/nomenclature.js";
import { SPACED_ADDUCTS, SUPPORTED_METALS } from "../../substances/tables/shorthand.js";
import { COST } from "../costs.js";
import { ALSO_WORDS, PROSE } from "../tables/words.js";
import { chargeSplits } from "./charge.js";
import type { Meaning } from "./formula.js";
import { markHydrates } from "./hydrate.js";
import { readName } from "./name.js";
import { LOST_DOT } from "./spelling.js";
import { isWordLike } from "./words.js";

/** Letters in one case, with no count to mark them as a formula. */
export const ACRONYM = /^(?:[A-Z]{3,}|[a-z]{3,})$/;
/** A catalyst on its support, whose metal is what counts. */
export const ON_A_SUPPORT =
  /^(.+?)(?:[/-](?:C|carbon|CaCO3|BaSO4|Al2O3|alumina)| on (?:activated )?(?:carbon|charcoal|alumina))$/i;
/** Raney nickel, whose Ra is no radium. */
const AS_A_SPONGE = /^Ra(?:ney)?[ -]?(Ni|nickel)$/i;
/** As a PDF gives it: "Cu(OAc) 2". */
const SPACE_BEFORE_COUNT = /(?<=\)) (?=\d+$)/;
const LONGEST_SHORTHAND = 80;
const PART = /^(\d+(?:[./]\d+)?(?![-,]))?(.+)$/;

/** A short form as the table spells it, or groups. A formula that is a known substance stays one. */
function inOnePart(text: string, charge: number): Species | undefined {
  const acetate = text === "Ac" && charge === -1 ? "OAc" : (acetateAs("OAc", text) ?? acetateEster(text));
  const salt = acetate && acetate !== text && inOnePart(acetate, charge);
  if (salt) return { ...salt, alias: text };
  const listed = charge === 0 ? reagentShortened(text) : undefined;
  if (listed && spellsItself(text, listed)) return undefined;
  const cofactor = listed ? undefined : cofactorNamed(text, charge);
  if (cofactor) return cofactor;
  // MOMS and TEST are made of groups, and are words.
  const expanded =
    !listed && /^[A-Z]+$/.test(text) && isWordLike(text) ? undefined : expandShorthand(text, charge);
  if (!listed || isKnown({ formula: text, charge })) return expanded;
  return { ...speciesOfReagent(listed), alias: text };
}

function withAdducts(text: string, charge: number): Species | undefined {
  const whole = inOnePart(text, charge);
  if (whole) return whole;
  // The point of ZnCl2.2THF is no decimal one.
  const dotted = text
    .replace(LOST_DOT, "·")
    .replace(/\.(?=\d{1,2}([A-Za-z]\w+)$)/, (point, adduct: string) => (inOnePart(adduct, 0) ? "·" : point));
  const alias = markHydrates(dotted.replaceAll("Cp*", "Cp\0")).replaceAll("\0", "*");
  if (!alias.includes("·")) return undefined;
  const parts = alias.split("·").map((part, i) => {
    const [, count = "", body = ""] = i === 0 ? ["", "", part] : (PART.exec(part) ?? []);
    const lab = inOnePart(body, i === 0 ? charge : 0);
    return { count, lab, one: lab ?? parseSpecies(body, i === 0 ? charge : 0) };
  });
  const [{ one: first }, ...added] = parts;
  if (
    !first ||
    !parts.some(({ lab }) => lab) ||
    added.some(({ one, count }) => !one || !parseSpecies(`H·${count}H`))
  )
    return undefined;
  const sum = added.reduce((base, { one, count }) => withAdduct(base, one?.formula ?? "", count), first);
  return { ...sum, alias, reagent: reagentLike(alias)?.names[0] };
}

export function shorthandMeanings(typed: string): Meaning[] {
  if (typed.length > LONGEST_SHORTHAND) return [];
  const text = plainDigits(typed);
  const [, metal] = ON_A_SUPPORT.exec(text) ?? AS_A_SPONGE.exec(text) ?? [];
  const supported = metal && (readName(metal)[0]?.species ?? parseSpecies(metal));
  if (supported && SUPPORTED_METALS.has(supported.elements[0])) return [{ species: supported, cost: 0 }];
  const whole = withAdducts(text, 0);
  if (whole) return [{ species: whole, cost: 0 }];
  // The 4 of NMe4+ is a count, and the 2 of [Ru(bpy)3]2+ a charge.
  const splits = chargeSplits(typed).filter(
    ({ kind, body, charge }) =>
      charge !== 0 &&
      kind !== "stacked" &&
      (kind !== "last" || /[\d₀-₉\]]$/.test(body) || cofactorNamed(body, charge)),
  );
  const ion = splits.map(({ body, charge }) => withAdducts(plainDigits(body), charge)).find((one) => one);
  return ion ? [{ species: ion, cost: 0 }] : [];
}

/** Whether shorthand stands between its spaces. Closed up, "BH3 THF" would hold tritium. */
export function spacesShorthand(text: string): boolean {
  const words = text.length <= LONGEST_SHORTHAND ? text.replace(SPACE_BEFORE_COUNT, "").split(" ") : [];
  return (
    words.length > 1 &&
    words.some((word) => word.length > 2 && !isKnown({ formula: word, charge: 0 }) && inOnePart(word, 0))
  );
}

/** "Et3N HCl" with its dot, if that makes a salt, a hydrate or a listed reagent. */
export function spacedAdduct(text: string): Meaning[] {
  const [, first, count, second] = /^(\S+) (\d?)(\S+)$/.exec(plainDigits(text)) ?? [];
  const dotted = `${first}·${count}${second}`;
  if (!first) return [];
  // A liquid beside water is mixed with it.
  const isMixture = second === "H2O" && reagentLike(first)?.density !== undefined;
  const listed = reagentLike(dotted);
  // The table's keys have no dots, so "Li HMDS" finds a reagent that is no adduct.
  return shorthandMeanings(dotted).filter(({ species }) =>
    listed ? sameComposition(species, speciesOfReagent(listed)) : SPACED_ADDUCTS.has(second) && !isMixture,
  );
}

/** A short form in another case, or with other dashes: "dipea", "et3n". A word such as "tea" is left alone. */
export function looseShorthand(text: string): Meaning[] {
  const plain = plainDigits(text);
  const listed =
    plain.length <= LONGEST_SHORTHAND &&
    !/[+-]$| /.test(plain) &&
    !ALSO_WORDS.has(plain.toLowerCase()) &&
    !PROSE.has(plain.toLowerCase())
      ? reagentLike(plain)
      : undefined;
  const form = listed?.shortForms.find((one) => keyOfName(one) === keyOfName(plain));
  if (!listed || !form) return [];
  const one = withAdducts(form, 0) ?? parseSpecies(form);
  return one ? [{ species: one, cost: COST.shortFormRecased }] : [];
}

/** Whether a chemist could have meant these bare letters as the formula, and not as an acronym that we lack. */
export function isWrittenSo(one: Species, typed: string): boolean {
  // THC is no thorium carbide and SM no samarium, though NACL is salt.
  const isRecased = typed.length <= 3 && one.formula !== typed && one.formula.toUpperCase() === typed;
  if (isRecased && one.elements.some((symbol) => element(symbol).rarity > 1)) return false;
  const light = { formula: one.formula.replace(/D(?![a-z])|T(?=2)/g, "H"), charge: one.charge };
  return (
    isKnown(light) ||
    saltsMeant(one).length > 0 ||
    /^[CHO]+$|^[HNO]+$/.test(one.formula) ||
    /^CC[A-Z]$/.test(one.formula)
  );
}
