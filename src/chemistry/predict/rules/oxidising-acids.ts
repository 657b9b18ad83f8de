// Nitric acid, and hot concentrated sulfuric acid, take electrons with their anions.

import { say } from "../../../notation/phrase.js";
import { cannotDisplace, ionOfMetal } from "../../../substances/activity.js";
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
} from "../../../substances/tables/couples.js";
import {
  inWater,
  none,
  type PairRule,
  type Proposal,
  type Proposals,
  under,
  WHEN,
} from "../course/proposal.js";
import { type Classified, isAcid, isMetal, nameOf, salt } from "../substance.js";
import { freesHydrogen } from "./hydrogen.js";

export function withNitricAcid(symbol: string, acid: Classified): Proposals {
  const name = nameOf(symbol);
  if (NOBLE_METALS.has(symbol))
    return [none(say`${name} is too unreactive even for nitric acid; it takes aqua regia`)];
  const cation = ION_WITH_OXIDANTS[symbol] ?? ionOfMetal(symbol);
  if (!cation || symbol === "Sb") return [];
  const reason = say`nitric acid oxidises ${name} with its nitrate, so the gas is not hydrogen`;
  const giving = (gas: string): Proposal => inWater("redox", [salt(cation, acid.anion), gas], reason);
  const concentrated = under(
    WHEN.concentrated,
    PASSIVATED.has(symbol)
      ? none(say`the acid seals ${name} with a film of oxide`)
      : Object.hasOwn(OXIDE_IN_NITRIC, symbol)
        ? inWater("redox", [OXIDE_IN_NITRIC[symbol], "NO2"], reason)
        : giving("NO2"),
  );
  if (cannotDisplace(symbol, "H")) return [under(WHEN.dilute, giving("NO")), concentrated];
  const [plain] = freesHydrogen(symbol, acid) ?? [];
  // Only the most reactive metals really free hydrogen from it, but first courses have all above hydrogen do so.
  if (WATER_REACTIVE.has(symbol) || FREE_HYDROGEN_FROM_NITRIC.has(symbol))
    return [under({ ...WHEN.dilute, label: say`with very dilute acid` }, plain), concentrated];
  const note = say`In truth, nitric acid gives mostly oxides of nitrogen, and little hydrogen.`;
  return [
    under({ label: say`as first courses write it` }, { ...plain, note }),
    under(WHEN.dilute, giving("NO")),
    concentrated,
  ];
}

function withSulfuricAcid(symbol: string, acid: Classified, isHot: boolean): Proposals {
  const [plain, ...others] = freesHydrogen(symbol, acid) ?? [];
  const cation = ION_WITH_OXIDANTS[symbol] ?? ionOfMetal(symbol);
  if (!plain || !cation || NOBLE_METALS.has(symbol) || WATER_REACTIVE.has(symbol)) return plain && [plain];
  const reason = say`sulfuric acid then oxidises ${nameOf(symbol)} with its sulfate`;
  const oxidised = under(WHEN.hotConcentrated, inWater("redox", [salt(cation, acid.anion), "SO2"], reason));
  return isHot && plain.kind === "none"
    ? [oxidised, under(WHEN.dilute, plain)]
    : [under(WHEN.dilute, plain), oxidised, ...others];
}

export const oxidisingAcid: PairRule = (one, acid, { named }) => {
  const anion = acid.anion?.formula ?? "";
  if (!one.element || !isAcid(acid) || !Object.hasOwn(OXIDISED_BY_ACIDS, anion)) return undefined;
  if (isMetal(one))
    return anion === "NO3"
      ? withNitricAcid(one.element, acid)
      : withSulfuricAcid(one.element, acid, named.has("heat"));
  const made = OXIDISED_BY_ACIDS[anion][one.element];
  if (!made) return undefined;
  const reason = say`${acid.species} then oxidises ${nameOf(one.element)}`;
  const proposal = under(
    WHEN.hotConcentrated,
    inWater("redox", [made, anion === "NO3" ? "NO2" : "SO2"], reason),
  );
  return named.has("dilute") ? [] : [proposal];
};
