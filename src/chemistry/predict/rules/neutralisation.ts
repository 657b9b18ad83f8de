// An acid gives its protons to a base or an oxide.

import type { Species } from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import { type Acid, bareAnion } from "../../../substances/acids.js";
import { ion } from "../../../substances/salts.js";
import { cationKey, precipitates } from "../../../substances/solubility.js";
import {
  ACID_SALTS_OF_GROUP_2,
  BASIC_SALTS,
  FEEBLE_FROM,
  FORM_NO_ACID_SALTS,
  MIXED_OXIDES,
  NOT_BASIC_OXIDES,
} from "../../../substances/tables/acids.js";
import { ALKALI_METALS, WATER_REACTIVE } from "../../../substances/tables/activity.js";
import { OXIDISING_ACIDS, OXIDISING_ANIONS, REDUCING_ACIDS } from "../../../substances/tables/couples.js";
import type { Ion } from "../../../substances/tables/ions.js";
import {
  dry,
  inWater,
  limited,
  none,
  type PairRule,
  type Proposal,
  plentyOf,
  under,
} from "../course/proposal.js";
import {
  acidIn,
  type Classified,
  dissolves,
  has,
  isAcid,
  isAlkali,
  pKaOf,
  protonatedBase,
  salt,
} from "../substance.js";
import { mayExchangeElectrons } from "./agents.js";

/** The normal salt, then the acid salts that a shortage of a soluble base leaves. */
export function saltsOf(
  acid: Acid | undefined,
  cation: Ion | undefined,
  base: Classified,
  make: (made: Species[]) => Proposal,
): Proposal[] {
  const normal = make(salt(cation, acid && bareAnion(acid)));
  const isSimple = !cation || ALKALI_METALS.has(cation.formula) || cation.formula === "NH4";
  const partial = (acid?.forms.slice(1, -1) ?? []).filter(
    (anion) =>
      (isSimple && !FORM_NO_ACID_SALTS.has(anion.formula)) ||
      (isAlkali(base) && ACID_SALTS_OF_GROUP_2.has(anion.formula)),
  );
  if (partial.length === 0) return [normal];
  const between = { label: say`with an amount in between` };
  return [
    under(plentyOf(base), normal),
    ...partial.map((anion, i) => under(i === 0 ? limited(base) : between, make(salt(cation, anion)))),
  ];
}

export const neutralisation: PairRule = (acid, base) => {
  if (!isAcid(acid)) return undefined;
  const amine = protonatedBase(base);
  if (amine) {
    const place = acid.state === "g" || (base.state === "g" && acid.state !== "aq") ? dry : inWater;
    return saltsOf(acidIn(acid), amine, base, (made) =>
      place(
        "neutralisation",
        [made],
        say`${base.species} is a base, and takes a proton from the acid to make a salt`,
      ),
    );
  }
  if (Object.hasOwn(MIXED_OXIDES, base.formula) && pKaOf(acid) < 0 && acid.formula !== "HI") {
    const salts = MIXED_OXIDES[base.formula].map((charge) =>
      salt(ion(base.species.elements[0], charge), acid.anion),
    );
    return [
      inWater(
        "neutralisation",
        salts,
        say`${base.species} holds its metal in two states, and each makes a salt`,
      ),
    ];
  }
  if (acid.formula === "HF" && base.formula === "SiO2")
    return [
      inWater(
        "other",
        ["SiF4"],
        say`hydrofluoric acid is the one acid that attacks silica, and so etches glass`,
      ),
    ];
  if (base.formula === "SiO2" && pKaOf(acid) < 0)
    return [none(say`silica is an acidic oxide, and no acid but HF attacks it`, ["heat", "concentrated"])];
  if (Object.hasOwn(BASIC_SALTS, base.formula) && pKaOf(acid) < FEEBLE_FROM && acid.formula !== "HI") {
    const [metal, charge, gas] = BASIC_SALTS[base.formula];
    const reason = say`an acid dissolves both the hydroxide and the carbonate in ${base.species}`;
    return [inWater("gas-forming", [salt(ion(metal, charge), acid.anion), "H2O", gas], reason)];
  }
  if (!has(base, "OH") && !has(base, "O")) return undefined;
  const { cation } = base;
  // Copper(I) lasts only in an insoluble salt, and iodide reduces the higher ions.
  const isUnstable =
    cation && cationKey(cation) === "Cu+" && !(acid.anion && precipitates({ cation, anion: acid.anion }));
  if (isUnstable && (acid.formula === "H2SO4" || !acid.anion))
    return [
      inWater(
        "redox",
        [salt(ion("Cu", 2), acid.anion), "Cu"],
        say`copper(I) disproportionates in a solution`,
      ),
    ];
  if (acid.formula === "HI" && cation?.formula === "Fe" && cation.charge === 3)
    return [inWater("redox", ["FeI2", "I2"], say`iodide reduces iron(III) as the acid dissolves it`)];
  if (
    isUnstable ||
    (cation && cationKey(cation) === "Cu+" && pKaOf(acid) > 0 && acid.formula !== "H2S") ||
    // Carbonic acid is no more than CO2 in water, which leaves the weak bases nearly alone.
    (acid.formula === "H2CO3" &&
      cation &&
      !dissolves(base) &&
      !WATER_REACTIVE.has(cation.formula) &&
      cation.formula !== "Mg") ||
    NOT_BASIC_OXIDES.has(base.formula) ||
    (has(base, "O") && (cation?.charge ?? 0) > 3) ||
    (acid.formula === "HI" && mayExchangeElectrons(acid, base))
  )
    return [];
  // The salt of a feeble acid and a weak base does not last in water.
  if (pKaOf(acid) > FEEBLE_FROM && (cation?.charge ?? 0) > 2) return [];
  const reason = has(base, "O")
    ? say`an acid and a metal oxide make a salt and water`
    : say`an acid and a base make a salt and water`;
  return saltsOf(acidIn(acid), cation, base, (made) => inWater("neutralisation", [made, "H2O"], reason));
};

export const twoAcids: PairRule = (a, b) => {
  const isTame = (one: Classified): boolean =>
    isAcid(one) &&
    !OXIDISING_ANIONS.has(one.anion?.formula ?? "") &&
    !OXIDISING_ACIDS.has(one.formula) &&
    !REDUCING_ACIDS.has(one.formula);
  return isTame(a) && isTame(b)
    ? [none(say`both are acids, and neither has a base to give protons to`)]
    : undefined;
};
