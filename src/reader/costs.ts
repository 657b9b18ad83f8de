// What each guess costs. A reading's cost is the sum of its guesses, and the cheapest reading that balances wins.
// 0 is the plain meaning, and around 2 is a stretch that only balancing would justify.

export const COST = {
  // The arrow
  /** The first = of CH2=CH2 + H2 = C2H6, taken as the arrow. */
  unspacedArrow: 1,
  /** A dash, or a wide gap, taken as the arrow. */
  lostArrow: 1,
  /** A single space taken as the arrow. */
  lostWithoutTrace: 1.5,
  /** The [Pt] of ->[Pt]NH3, taken as a condition. */
  labelTouchesFormula: 1,
  /** What looks like a condition on the arrow, taken as part of a formula. */
  labelAsFormula: 2,

  // The pluses
  /** Commas that join, a minus that subtracts, or the plus inside Na+Cl- that does neither. */
  unusualJoining: 0.5,

  // A piece between two pluses
  /** "Na Cl" as one real substance, as a PDF gives it. */
  spacedOut: 0.3,
  /** The less likely of the two meanings of the 3 in 3CaO·SiO2. */
  leadingCount: 0.5,
  /** The first dash of O2-->, taken as a charge though the formula is fine without it. */
  arrowHidesCharge: 1,
  /** A name and the formula beside it that disagree, or of which only the formula is known. */
  looseApposition: 0.9,
  /** The x of xH2, where no other piece has a letter. */
  letterAsBlank: 1,
  /** Words passed over. */
  prose: 1,
  /** The last word of "Fe2O3 solution", taken as its state. */
  wordAsState: 1.2,
  /** 20H- as 2 OH-. */
  zeroInCoefficient: 1.5,
  /** "H2 O2" as two substances. */
  missingPlus: 2,
  /** The plus of "Ag+ Cl-", taken as a charge. */
  plusAsCharge: 2.5,
  /** Several words as one formula that is no known substance. */
  spacedOutUnknown: 2.5,

  // A charge
  /** I3- as triiodide, or FeSCN2+ with a charge of 2. */
  unusualSplit: 1,
  /** The sign of "H2 +", dropped. */
  strayedSign: 1.4,
  unknownIon: 1.5,
  /** UO^2+ as UO2^+. */
  caretMisplaced: 1,

  // A formula
  /** For each symbol whose case is guessed, by the rarity of its element. */
  symbol: [0.1, 0.5, 1, 2, 4],
  /** For each 0 taken as O, or I or 1 as l. */
  lookAlike: 1.2,
  /** A respelling that is no known substance. */
  unknownFormula: 1.5,
  /** And on top of that, one that no usual oxidation states explain. */
  breaksValence: 2,
  /** The 0 of Cu0 as an oxidation state, where there is oxygen for it to be. */
  zeroAsState: 1.5,
  /** dipea for DIPEA. */
  shortFormRecased: 0.3,
  /** NiS for NIS, which is a reagent as typed. */
  formulaLikeShortForm: 2,
  /** The Pr of PrOEt as propyl, where another piece has the metal. */
  groupBesideElement: 2,
  /** CO for a valid Co. */
  otherThanTyped: 2,
  /** A well-known slip, such as Co2, kept as typed. */
  slipKept: 2.5,

  // A name
  /** For each step down a metal's usual charges: "copper oxide" as Cu2O. */
  rarerCharge: 2,
  /** TiN as tin. */
  namedLikeFormula: 2,
  /** tin as TiN. */
  spelledLikeName: 3,
} as const;

/** Readings that cost this much more than the likeliest are not worth trying. */
export const FURTHEST_STRETCH = 8;

/** Costs this close are the same, but for rounding. */
export const TIE = 1e-9;

export function costlier<Choice extends { readonly cost: number }>(
  choices: readonly Choice[],
  extra: number,
): Choice[] {
  return choices.map((choice) => ({ ...choice, cost: choice.cost + extra }));
}
