// Nitric acid, and hot concentrated sulfuric acid, take electrons from an element with their anions.

import { say } from "../../../notation/phrase.js";
import { cannotDisplace, ionOfMetal, rankOf } from "../../../substances/activity.js";
import { ion } from "../../../substances/salts.js";
import {
  ION_WITH_OXIDANTS,
  NOBLE_METALS,
  PASSIVATED,
  WATER_REACTIVE,
} from "../../../substances/tables/activity.js";
import {
  FREE_HYDROGEN_FROM_NITRIC,
  OXIDE_IN_NITRIC,
  OXIDISED_BY_ACIDS,
  OXIDISED_BY_DILUTE_NITRIC,
} from "../../../substances/tables/couples.js";
import {
  along,
  FORCING,
  inWater,
  none,
  overCourse,
  type PairRule,
  type Proposal,
  type Proposals,
  plentyOf,
  under,
  WHEN,
} from "../course/proposal.js";
import { type Classified, isAcid, isMetal, nameOf, salt } from "../substance.js";
import { freesHydrogen } from "./hydrogen.js";

type Metal = Classified & { element: string };

/** A metal that the cold acid seals yields only to the hot one. */
function unlessSealed(symbol: string, attack: Proposal): Proposal[] {
  if (!PASSIVATED.has(symbol)) return [attack];
  return [
    under(WHEN.coldConcentrated, none(say`the acid seals ${nameOf(symbol)} with a film of oxide`)),
    under(along(WHEN.hotConcentrated, "heat"), attack),
  ];
}

export function withNitricAcid(metal: Metal, acid: Classified): Proposals {
  const symbol = metal.element;
  const name = nameOf(symbol);
  if (NOBLE_METALS.has(symbol))
    return [none(say`${name} is too unreactive even for nitric acid; it takes aqua regia`, FORCING)];
  const usual = ionOfMetal(symbol);
  const cation = ION_WITH_OXIDANTS[symbol] ?? usual;
  if (!cation || symbol === "Sb") return [];
  const reason = say`nitric acid oxidises ${name} with its nitrate, so no hydrogen is freed`;
  const giving = (reduced: string, made = salt(cation, acid.anion)): Proposal =>
    inWater("redox", [made, reduced === "NH4" ? salt(ion(reduced, 1), acid.anion) : reduced], reason);
  const concentrated = unlessSealed(
    symbol,
    under(
      WHEN.concentrated,
      Object.hasOwn(OXIDE_IN_NITRIC, symbol)
        ? inWater("redox", [OXIDE_IN_NITRIC[symbol], "NO2"], reason)
        : giving(WATER_REACTIVE.has(symbol) ? "N2O" : "NO2"),
    ),
  );
  if (cannotDisplace(symbol, "H")) return [under(WHEN.dilute, giving("NO")), ...concentrated];

  const [plain] = freesHydrogen(symbol, acid) ?? [];
  // The more reactive the metal and the more dilute the acid, the further the nitrogen is reduced.
  const note =
    rankOf(symbol) <= rankOf("Zn")
      ? say`The nitrogen ends as a mixture, of which this is a main part.`
      : undefined;
  const dilute = { ...giving(WATER_REACTIVE.has(symbol) ? "NH4" : "NO"), note };
  const veryDilute = FREE_HYDROGEN_FROM_NITRIC.has(symbol) ? plain : note && giving("NH4");
  return overCourse(
    [
      under(WHEN.dilute, dilute),
      ...concentrated,
      ...(veryDilute ? [under(WHEN.veryDilute, veryDilute)] : []),
      // The metal that is left over brings its own higher ion down again.
      ...(cation === usual
        ? []
        : [under({ ...plentyOf(metal), implies: "dilute" }, giving("NO", salt(usual, acid.anion)))]),
    ],
    plain,
  );
}

function withSulfuricAcid(symbol: string, acid: Classified, isHot: boolean): Proposals {
  const [plain, ...others] = freesHydrogen(symbol, acid) ?? [];
  const cation = ION_WITH_OXIDANTS[symbol] ?? ionOfMetal(symbol);
  if (!plain) return undefined;
  if (!cation || NOBLE_METALS.has(symbol)) return [plain];
  const name = nameOf(symbol);
  const reason = say`sulfuric acid then oxidises ${name} with its sulfate`;
  const reduced = WATER_REACTIVE.has(symbol) ? "H2S" : "SO2";
  const oxidised = inWater("redox", [salt(cation, acid.anion), reduced], reason);
  const dilute = under(WHEN.dilute, plain);
  if (plain.kind !== "none")
    return [dilute, ...unlessSealed(symbol, under(WHEN.concentrated, oxidised)), ...others];
  const cold = under(along(WHEN.coldConcentrated, "cold"), none(say`only the hot acid oxidises ${name}`));
  const heated = under(WHEN.hotConcentrated, oxidised);
  return isHot ? [heated, dilute, cold] : [dilute, heated, cold];
}

export const oxidisingAcid: PairRule = (one, acid, { named }) => {
  const anion = acid.anion?.formula ?? "";
  if (!one.element || !isAcid(acid) || !Object.hasOwn(OXIDISED_BY_ACIDS, anion)) return undefined;
  if (isMetal(one))
    return anion === "NO3"
      ? withNitricAcid(one, acid)
      : withSulfuricAcid(one.element, acid, named.has("heat"));
  const made = OXIDISED_BY_ACIDS[anion][one.element];
  if (!made) return undefined;
  const reason = say`${acid.species} then oxidises ${nameOf(one.element)}`;
  const concentrated = under(
    WHEN.hotConcentrated,
    inWater("redox", [made, anion === "NO3" ? "NO2" : "SO2"], reason),
  );
  return anion === "NO3" && OXIDISED_BY_DILUTE_NITRIC.has(one.element)
    ? [concentrated, under(WHEN.dilute, inWater("redox", [made, "NO"], reason))]
    : [concentrated];
};
