// A base with what is acidic but no acid: an oxide, an ammonium salt, an acid salt, an amphoteric hydroxide.

import type { Species } from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import { type Acid, acidOf, bareAnion } from "../../../substances/acids.js";
import { ionOfMetal } from "../../../substances/activity.js";
import { ion } from "../../../substances/salts.js";
import { ACIDIC_OXIDES, HYDROXO_ANIONS } from "../../../substances/tables/acids.js";
import { ALKALI_METALS, ALKALINE_EARTHS } from "../../../substances/tables/activity.js";
import type { Ion } from "../../../substances/tables/ions.js";
import { inState } from "../../../substances/written.js";
import {
  dry,
  hot,
  inWater,
  limited,
  none,
  type PairRule,
  type Proposal,
  plentyOf,
  under,
  WHEN,
} from "../course/proposal.js";
import { acidIn, type Classified, dissolves, has, isAlkali, isAmmonium, isSalt, salt } from "../substance.js";
import { saltsOf } from "./neutralisation.js";

function acidFrom({ formula }: Classified): Acid | undefined {
  return Object.hasOwn(ACIDIC_OXIDES, formula)
    ? acidOf({ formula: ACIDIC_OXIDES[formula], charge: 0 })
    : undefined;
}

const isOfGroup1Or2 = ({ cation }: Classified): boolean =>
  !cation || ALKALI_METALS.has(cation.formula) || ALKALINE_EARTHS.has(cation.formula);

export const acidicOxide: PairRule = (oxide, base) => {
  if (oxide.formula === "NO2" && isAlkali(base)) {
    const salts = ["NO3", "NO2"].map((anion) => salt(base.cation, ion(anion, -1)));
    return [inWater("redox", salts, say`NO₂ disproportionates in alkali, to a nitrate and a nitrite`)];
  }
  const acid = acidFrom(oxide);
  if (!acid || !isSalt(base)) return undefined;
  // A weakly acidic oxide needs a strongly basic partner.
  const isStrongEnough =
    isOfGroup1Or2(base) || acid.pKa[0] < 0 || ((base.cation?.charge ?? 0) < 3 && oxide.formula !== "SO2");
  if (has(base, "OH") && isStrongEnough) {
    const reason = say`an acidic oxide and a base make a salt and water`;
    return saltsOf(acid, base.cation, base, (made) => inWater("neutralisation", [made], reason));
  }
  const made = salt(base.cation, bareAnion(acid));
  if (has(base, "O") && isStrongEnough && (base.cation?.charge ?? 0) < 4)
    return [dry("synthesis", [made], say`a basic oxide and an acidic oxide combine to a salt`)];
  if (has(base, "O2") && oxide.formula === "CO2")
    return [dry("redox", [made, "O2"], say`${base.species} takes up CO₂ and gives off oxygen`)];
  if (!has(base, "CO3") || !isOfGroup1Or2(base)) return undefined;
  if (oxide.formula === "CO2")
    return [
      inWater(
        "other",
        [salt(base.cation, acid.forms[1])],
        say`CO₂ and water turn a carbonate into the soluble hydrogencarbonate`,
      ),
    ];
  return [
    under(
      WHEN.heat,
      hot("gas-forming", [made, "CO2"], say`${oxide.species} drives the more volatile CO₂ from a carbonate`),
    ),
  ];
};

export const ammoniumWithBase: PairRule = (ammonium, base) => {
  if (!isAmmonium(ammonium) || has(ammonium, "OH")) return undefined;
  if (!isAlkali(base) && !(has(base, "O") && isOfGroup1Or2(base))) return undefined;
  const acid = acidIn(ammonium);
  const made = salt(base.cation, acid ? bareAnion(acid) : ammonium.anion);
  const place = has(base, "O") || ammonium.state === "s" ? dry : inWater;
  return [
    place(
      "gas-forming",
      [made, "NH3(g)", "H2O"],
      say`a strong base takes a proton from ammonium, and frees ammonia`,
    ),
  ];
};

/** Whether its anion still has a proton to give. */
function isAcidSalt(one: Classified): boolean {
  return isSalt(one) && -(one.anion?.charge ?? 0) < (acidIn(one)?.pKa.length ?? 0);
}

export const acidSalt: PairRule = (one, base) => {
  const acid = acidIn(one);
  if (!acid || !isAcidSalt(one) || !isOfGroup1Or2(one) || !isOfGroup1Or2(base)) return undefined;
  const cations = [one.cation, base.cation].filter((cation, i) => cation || (i === 0 && !base.cation));
  const saltsWith = (anion: Ion): Species[] => cations.flatMap((cation) => salt(cation, anion));
  const salts = saltsWith(bareAnion(acid));
  if (isAlkali(base)) {
    const giving = (made: Species[]): Proposal =>
      inWater("neutralisation", [made, "H2O"], say`${one.species} still has a proton to give to a base`);
    const next = acid.forms[1 - (one.anion?.charge ?? 0)];
    return next === bareAnion(acid)
      ? [giving(salts)]
      : [under(limited(base), giving(saltsWith(next))), under(plentyOf(base), giving(salts))];
  }
  const isAcidic = (acid.pKa.at(-1) ?? 0) < 6;
  if (!isAcidic || !(has(base, "CO3") || has(base, "HCO3"))) return undefined;
  return [
    inWater(
      "gas-forming",
      [salts, "CO2", "H2O"],
      say`${one.species} is acidic enough to free CO₂ from a carbonate`,
    ),
  ];
};

export const amphoteric: PairRule = (one, alkali) => {
  const { cation } = one;
  if (!cation || !isAlkali(alkali) || !(has(one, "OH") || has(one, "O"))) return undefined;
  if (!Object.hasOwn(HYDROXO_ANIONS, cation.formula)) {
    const isBasic = cation.charge < 4 && ionOfMetal(cation.formula) && (has(one, "OH") || !dissolves(one));
    return isBasic && !(has(one, "O") && isOfGroup1Or2(one))
      ? [none(say`both are bases, and ${one.species} is not amphoteric`)]
      : undefined;
  }
  if (cation.charge !== ionOfMetal(cation.formula)?.charge) return [];
  const [made] = salt(alkali.cation, ion(...HYDROXO_ANIONS[cation.formula]));
  return [
    inWater(
      "other",
      [inState(made, "aq")],
      say`${one.species} is amphoteric, so it dissolves in a strong base`,
    ),
  ];
};
