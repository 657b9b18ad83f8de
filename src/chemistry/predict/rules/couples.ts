// An oxidising agent meets a reducing agent in solution.

import { findSubstance, hasIons, type Species } from "../../../notation/equation.js";
import { printPhrase, say } from "../../../notation/phrase.js";
import { printSpecies } from "../../../notation/print.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { HYDROXIDE, isMedium, PROTON, WATER } from "../../../substances/common.js";
import { speciesOfIon } from "../../../substances/ions-of.js";
import { ion } from "../../../substances/salts.js";
import { precipitates } from "../../../substances/solubility.js";
import { HALOGENS } from "../../../substances/tables/activity.js";
import {
  IN_STRONG_ALKALI,
  MAKE_CHROMATE,
  NEED_CONCENTRATED_CHLORIDE,
  NEED_STRONG_ACID,
  OXIDISING_ANIONS,
} from "../../../substances/tables/couples.js";
import { inState, written } from "../../../substances/written.js";
import type { BalancedReaction } from "../../balance/outcome.js";
import {
  inWater,
  type PairRule,
  type Proposals,
  type ProposedReaction,
  under,
  WHEN,
} from "../course/proposal.js";
import { settle } from "../course/settle.js";
import {
  acidIn,
  anionOf,
  type Classified,
  dissolves,
  isAcid,
  isAlkali,
  isWater,
  pKaOf,
  salt,
} from "../substance.js";
import { type Couple, couplesIn, holdsOxidant } from "./agents.js";

/** An acid weaker than this does not make a solution acidic enough to matter. */
const ACIDIC_BELOW = 5;

/** The ions of the reactants that neither agent uses up. An acid that is an agent also supplies the anion of the salts. */
function spectatorsOf(all: readonly Classified[], couple: Couple): Species[] {
  return all.flatMap((one) =>
    [one.cation, one.anion]
      .flatMap((part) => (part ? speciesOfIon(part) : []))
      .filter((part) => {
        const agent = couple.find(({ source, active }) => source === one && active.charge * part.charge >= 0);
        return (
          !isMedium(part) &&
          (!agent || (isAcid(one) && agent.active.charge !== 0 && !OXIDISING_ANIONS.has(part.formula)))
        );
      }),
  );
}

/** The ways to write the products as salts. All must share a cation or an anion, since any other pairing is arbitrary. */
function asSalts(all: readonly Classified[], couple: Couple, isAcidic: boolean): Species[][] {
  const made = [...couple.map(({ becomes }) => becomes), ...spectatorsOf(all, couple)].filter(
    (one, _, list) => !isMedium(one) && findSubstance(list, one) === one,
  );
  const [cations, molecules, anions] = [1, 0, -1].map((sign) =>
    made.filter(({ charge }) => Math.sign(charge) === sign),
  );
  const saltsOf = (plus: Species[], minus: Species[]): Species[] =>
    plus.flatMap((cation) =>
      minus.flatMap((anion) => salt(ion(cation.formula, cation.charge), ion(anion.formula, anion.charge))),
    );
  const pairings = (plus: Species[], minus: Species[]): Species[][] =>
    [[plus, minus], [[...plus, PROTON], minus], ...(isAcidic ? [] : [[plus, [...minus, HYDROXIDE]]])]
      .filter(
        ([some, other]) => Math.min(some.length, other.length) === 1 || some.length + other.length === 0,
      )
      .map(([some, other]) => [...saltsOf(some, other), ...molecules]);
  // Failing that, an anion that was oxidised keeps its own cation, as in Na2SO3 to Na2SO4.
  const [, { source, becomes }] = couple;
  if (!source.cation || isAcid(source) || becomes.charge >= 0) return pairings(cations, anions);
  const kept = speciesOfIon(source.cation);
  const isShared = all.some((one) => one !== source && one.cation?.formula === kept.formula);
  const rest = pairings(
    cations.filter((one) => isShared || !findSubstance([kept], one)),
    anions.filter(
      (one) =>
        !findSubstance([becomes], one) ||
        all.some((acid) => isAcid(acid) && acid.anion?.formula === one.formula),
    ),
  );
  return [...pairings(cations, anions), ...rest.map((others) => [...saltsOf([kept], [becomes]), ...others])];
}

/** Atoms alone would also let hydrogen peroxide decompose on the side. As a reducing agent, each H2O2 gives one O2. */
function keepsPeroxideRatio({ equation, coefficients }: BalancedReaction): boolean {
  const [peroxide, oxygen] = ["H2O2", "O2"].map((formula) =>
    equation.species.findIndex((one) => one.formula === formula),
  );
  return peroxide < 0 || oxygen < 0 || coefficients[peroxide] === coefficients[oxygen];
}

function reactionOf(
  all: readonly Classified[],
  couple: Couple,
  isAcidic: boolean,
): ProposedReaction | undefined {
  const [oxidant, reductant] = couple;
  const reason = say`${oxidant.active} oxidises ${reductant.active} to ${reductant.becomes}, and is reduced to ${oxidant.becomes}`;
  const typed = all.map((one) => inState(one.species, one.state));
  const molecular = hasIons(typed)
    ? []
    : asSalts(all, couple, isAcidic).map((products) => inWater("redox", products, reason));

  const actives = couple.map(({ active }) => active);
  const made = couple.map(({ becomes }) => becomes).filter((one) => !isMedium(one));
  const note = hasIons(typed) ? undefined : say`This is the net ionic equation: the other ions only watch.`;
  // Neutral water supplies neither of its ions, though the reaction may make either.
  const supplied = isAcidic ? [PROTON] : all.some(isAlkali) ? [HYDROXIDE] : [];
  const released = isAcidic ? [PROTON] : all.some(isAlkali) ? [HYDROXIDE] : [HYDROXIDE, PROTON];
  const ionic = [
    [actives, made],
    ...supplied.map((part) => [[...actives, part], made]),
    ...released.map((part) => [actives, [...made, part]]),
  ].map(([reactants, products]) => ({ ...inWater("redox", products, reason), reactants, note }));
  return [...molecular, ...ionic]
    .flatMap((proposal) => [proposal, { ...proposal, products: [...proposal.products, WATER] }])
    .find((proposal) => {
      const reaction = settle(proposal, typed);
      return reaction && keepsPeroxideRatio(reaction);
    });
}

/** Silver takes a halide out of solution before either can pass electrons. */
function bringsDownHalide({ cation }: Classified, all: readonly Classified[]): boolean {
  return all.some(
    ({ anion, cation: own }) =>
      cation &&
      anion &&
      own?.formula !== cation.formula &&
      HALOGENS.includes(anion.formula) &&
      precipitates({ cation, anion }),
  );
}

const isFeeble = (couple: Couple): boolean =>
  couple.some(({ active }) => NEED_STRONG_ACID.has(printSpecies(active)));

/** `undefined` unless there is one couple, and every other reactant is only the medium. */
function inMedium(
  all: readonly Classified[],
  isAcidic: boolean,
  isAssumed: boolean,
): ProposedReaction | undefined {
  const couples = couplesIn(all, isAcidic).filter(() => !all.some((one) => bringsDownHalide(one, all)));
  const strong = couples.filter((couple) => !isFeeble(couple));
  const chosen = strong.length > 0 || (isAcidic && isAssumed) ? strong : couples;
  if (new Set(chosen.map((couple) => `${couple.map(({ active }) => printSpecies(active))}`)).size !== 1)
    return undefined;
  const [found] = chosen;
  const stop =
    all.some(isAlkali) && IN_STRONG_ALKALI[found.map(({ active }) => printSpecies(active)).join(" ")];
  const couple: Couple = stop ? [{ ...found[0], becomes: written(stop) }, found[1]] : found;
  const isAccountedFor = (one: Classified): boolean =>
    isAcid(one) || isAlkali(one) || isWater(one) || couple.some(({ source }) => source === one);
  const proposal = all.every(isAccountedFor) ? reactionOf(all, couple, isAcidic) : undefined;
  const [oxidant, reductant] = couple.map(({ active }) => active.formula);
  return proposal && reductant === "Cl" && NEED_CONCENTRATED_CHLORIDE.has(oxidant)
    ? under(WHEN.concentrated, proposal)
    : proposal;
}

export function redoxInSolution(all: readonly Classified[], { named }: Conditions): Proposals {
  if (!all.some(holdsOxidant)) return undefined;
  const isBasic = named.has("basic") || all.some(isAlkali);
  const isAcidic =
    named.has("acidic") ||
    all.some((one) => (isAcid(one) && pKaOf(one) < ACIDIC_BELOW) || one.formula === "SO2");
  // Without acid, iron comes down as a solid: with a base, and with the anion of a weak acid.
  const hasBase =
    isBasic || all.some((one) => !isAcid(one) && (acidIn(one)?.pKa.at(-1) ?? 0) > ACIDIC_BELOW + 2);
  if ((isAcidic && isBasic) || (!isAcidic && hasBase && all.some(({ cation }) => cation?.formula === "Fe")))
    return undefined;
  if (isAcidic || isBasic) {
    const proposal = inMedium(all, isAcidic, false);
    return proposal && [proposal];
  }

  const [acidic, other] = [inMedium(all, true, true), inMedium(all, false, true)];
  if (other && (!acidic || printPhrase(acidic.reason) === printPhrase(other.reason))) return [other];
  const proposals = [
    ...(acidic ? [under(WHEN.acidic, acidic)] : []),
    ...(other ? [under({ label: say`in neutral or basic solution` }, other)] : []),
  ];
  // Books that give bare ions and no medium mean acid.
  const meansAcid = !all.some(isWater) && hasIons(all.map(({ species }) => species));
  return proposals.length === 0 ? undefined : meansAcid ? proposals : proposals.reverse();
}

/** Copper(II) iodide does not exist. */
export const copperWithIodide: PairRule = (copper, iodide) => {
  const isPair = copper.cation?.formula === "Cu" && copper.cation.charge === 2 && anionOf(iodide) === "I";
  if (!isPair || !dissolves(copper) || !dissolves(iodide)) return undefined;
  const reason = say`copper(II) oxidises iodide, and comes down as copper(I) iodide`;
  return [inWater("redox", ["CuI", "I2", salt(iodide.cation, copper.anion)], reason)];
};

/** In alkali, chromium(III) is easily taken to chromate. */
export function chromateFrom(all: readonly Classified[]): Proposals {
  const chromium = all.find(({ cation }) => cation?.formula === "Cr" && cation.charge === 3);
  const oxidant = all.find(({ formula }) => Object.hasOwn(MAKE_CHROMATE, formula));
  const alkali = all.find(isAlkali);
  if (!chromium || !oxidant || !alkali) return undefined;
  const left = [ion(MAKE_CHROMATE[oxidant.formula], -1), chromium.anion].filter(
    (anion) => anion && anion.formula !== "OH" && anion.formula !== "O",
  );
  const salts = [ion("CrO4", -2), ...left].map((anion) => salt(alkali.cation, anion));
  return [inWater("redox", salts, say`in alkali, ${oxidant.species} oxidises chromium(III) to chromate`)];
}
