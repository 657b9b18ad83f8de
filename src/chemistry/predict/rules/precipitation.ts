// Two salts in solution change partners if that makes something insoluble.

import type { Species } from "../../../notation/equation.js";
import { listed, say } from "../../../notation/phrase.js";
import { ionOfMetal } from "../../../substances/activity.js";
import { compoundOf } from "../../../substances/ions-of.js";
import type { Salt } from "../../../substances/known.js";
import { ion } from "../../../substances/salts.js";
import { cationKey, isBorderline, precipitates, solubilityOf } from "../../../substances/solubility.js";
import { AMMINES, HYDROXO_ANIONS } from "../../../substances/tables/acids.js";
import { ALKALINE_EARTHS } from "../../../substances/tables/activity.js";
import { LIGANDS, OXIDISING_ANIONS } from "../../../substances/tables/couples.js";
import { ANIONS } from "../../../substances/tables/ions.js";
import {
  ALWAYS_SOLUBLE_CATIONS,
  BROUGHT_DOWN_BY_AMMONIA,
  BYSTANDER_ANIONS,
  COMPLEXED_BY_CYANIDE,
  HYDROLYSED,
  NO_HYDROXIDE,
  TURN_INTO_OTHERS,
} from "../../../substances/tables/solubility.js";
import { inState } from "../../../substances/written.js";
import {
  inWater,
  none,
  type PairRule,
  type Proposal,
  type Proposals,
  type ProposedReaction,
  plentyOf,
  under,
  WHEN,
} from "../course/proposal.js";
import {
  acidIn,
  anionOf,
  type Classified,
  dissolves,
  has,
  isAlkali,
  isAmmonium,
  isSalt,
  salt,
} from "../substance.js";
import { mayExchangeElectrons } from "./agents.js";

const HYDROXIDE = ion("OH", -1);
const AMMONIUM = ion("NH4", 1);

const formulaOf = ({ cation, anion }: Salt): Species => compoundOf(cation, anion);

export function precipitation(solid: Salt, rest: readonly Species[]): ProposedReaction {
  const made = formulaOf(solid);
  const proposal = inWater("precipitation", [inState(made, "s"), rest], say`${made} is insoluble`);
  if (!isBorderline(solid)) return proposal;
  const note = say`Some books count it as soluble, and from dilute solutions nothing comes down.`;
  return { ...proposal, reason: say`${made} is only slightly soluble`, note };
}

/** What really comes down, where the salt that the rules name does not last. */
function precipitate(solid: Salt, rest: readonly Species[]): Proposal[] {
  const { cation, anion } = solid;
  const [plain, named] = [precipitation(solid, rest), formulaOf(solid)];
  const instead = (proposal: Proposal): Proposal[] => [proposal, under(WHEN.books, plain)];
  if (anion.formula === "OH" && NO_HYDROXIDE.has(cation.formula)) {
    const oxide = salt(cation, ion("O", -2));
    return instead(
      inWater(
        "precipitation",
        [oxide, rest],
        say`${named} is insoluble, and at once loses water to become ${oxide[0]}`,
      ),
    );
  }
  const hydrolysed = HYDROLYSED[anion.formula];
  if (cation.charge !== 3 || !hydrolysed?.cations.has(cation.formula)) return [plain];
  const reason = say`${named} does not last in water, so the hydroxide comes down instead`;
  return instead(inWater("precipitation", [salt(cation, HYDROXIDE), hydrolysed.gas, rest], reason));
}

function redissolved(metal: Classified, alkali: Classified): Proposal[] {
  const symbol = metal.cation?.formula ?? "";
  if (
    !Object.hasOwn(HYDROXO_ANIONS, symbol) ||
    !isAlkali(alkali) ||
    metal.cation?.charge !== ionOfMetal(symbol)?.charge
  )
    return [];
  const [complex] = salt(alkali.cation, ion(...HYDROXO_ANIONS[symbol]));
  const products = [inState(complex, "aq"), salt(metal.anion && alkali.cation, metal.anion)];
  return [
    under(
      plentyOf(alkali),
      inWater("other", products, say`the hydroxide is amphoteric, and dissolves again`),
    ),
  ];
}

const hasAlkaliCation = ({ cation }: Classified): boolean =>
  !cation || ALWAYS_SOLUBLE_CATIONS.has(cation.formula);
const isPlainCation = (one: Classified): boolean =>
  hasAlkaliCation(one) || ALKALINE_EARTHS.has(one.cation?.formula ?? "");

/** Whether the two may do something that the solubility rules know nothing of. */
function mayDoMore(a: Classified, b: Classified): boolean {
  const binds = (one: Classified, other: Classified): boolean =>
    !isPlainCation(other) && (LIGANDS.has(anionOf(one)) || anionOf(one).startsWith("["));
  const turns = (one: Classified, other: Classified): boolean =>
    TURN_INTO_OTHERS.has(anionOf(one)) &&
    (!hasAlkaliCation(other) || (other.anion !== undefined && (acidIn(other)?.pKa.at(-1) ?? 14) > 2));
  const isUnfamiliar = (one: Classified): boolean =>
    one.cation?.formula.startsWith("[") ||
    (one.anion !== undefined && !acidIn(one) && !ANIONS.some(({ formula }) => formula === anionOf(one)));
  return (
    isUnfamiliar(a) ||
    isUnfamiliar(b) ||
    mayExchangeElectrons(a, b) ||
    binds(a, b) ||
    binds(b, a) ||
    turns(a, b) ||
    turns(b, a)
  );
}

function nothingForms(pairs: readonly Salt[]): Proposals {
  if (pairs.some((pair) => solubilityOf(pair) === undefined)) return undefined;
  const disputed = pairs.find(isBorderline);
  const made = pairs.map(formulaOf);
  const reason =
    made.length === 0
      ? say`ions of like charge have nothing to form`
      : say`${listed(made)} ${made.length > 1 ? "are both" : "is"} soluble, so all the ions stay in solution`;
  if (!disputed) return [none(reason)];
  const rest = pairs.filter((pair) => pair !== disputed).map(formulaOf);
  return [
    { ...none(reason), note: say`Books differ on ${formulaOf(disputed)}, which is only slightly soluble.` },
    under(
      { label: say`from concentrated solutions`, named: ["concentrated"] },
      { ...precipitation(disputed, rest), note: undefined },
    ),
  ];
}

export const twoSalts: PairRule = (a, b, { named }) => {
  if (!isSalt(a) || !isSalt(b) || [a, b].some((one) => has(one, "O") || has(one, "O2"))) return undefined;
  if (named.has("molten") || (named.has("heat") && (a.state === "s" || b.state === "s"))) return undefined;
  const crossed = [
    { cation: a.cation, anion: b.anion },
    { cation: b.cation, anion: a.anion },
  ];
  const pairs = crossed.filter((pair): pair is Salt => pair.cation !== undefined && pair.anion !== undefined);
  const solids = pairs.filter(precipitates);
  const undissolved = [a, b].filter((one) => dissolves(one) !== true);
  if (undissolved.length > 0) {
    // One solid can turn into a less soluble one, and the rules do not rank them.
    const isSafe = solids.length === 0 && undissolved.length === 1 && dissolves(undissolved[0]) === false;
    const stays =
      isSafe &&
      pairs.every((pair) => solubilityOf(pair)) &&
      [a, b].every((one) => BYSTANDER_ANIONS.has(anionOf(one)) && !isAmmonium(one));
    return stays
      ? [none(say`${undissolved[0].species} is insoluble, so its ions are not free to change partners`)]
      : undefined;
  }
  const sharesIon = (["cation", "anion"] as const).some(
    (side) => a[side] && a[side].formula === b[side]?.formula && a[side].charge === b[side].charge,
  );
  if (sharesIon || solids.length === 0) {
    // Heat drives ammonium salts apart.
    if (mayDoMore(a, b) || (named.has("heat") && [a, b].some(isAmmonium))) return undefined;
    return sharesIon
      ? [none(say`the two share an ion, so changing partners makes nothing new`)]
      : nothingForms(pairs);
  }
  if ([a, b].some((one) => OXIDISING_ANIONS.has(anionOf(one))) && mayExchangeElectrons(a, b))
    return undefined;

  const [solid, second] = solids;
  const other = crossed.find((pair) => pair !== solid);
  const rest = salt(other?.cation, other?.anion);
  if (second)
    return [
      { ...precipitation(solid, rest), reason: say`${listed(solids.map(formulaOf))} are both insoluble` },
    ];
  const [metal, partner] = solid.cation === a.cation ? [a, b] : [b, a];
  if (anionOf(partner) === "CN" && COMPLEXED_BY_CYANIDE.has(cationKey(solid.cation))) return undefined;
  const [usual, ...others] = precipitate(solid, rest);
  const note = LIGANDS.has(anionOf(partner))
    ? say`An excess of ${partner.species} can dissolve it again, as a complex.`
    : solid.cation.formula === "Fe" && solid.cation.charge === 3 && mayExchangeElectrons(a, b)
      ? say`This is as first courses write it. In truth, some of the iron(III) is also reduced.`
      : usual.note;
  return [{ ...usual, note }, ...others, ...redissolved(metal, partner)];
};

export const saltWithAmmonia: PairRule = (metal, ammonia) => {
  const { cation, anion } = metal;
  if (ammonia.formula !== "NH3" || !cation || !isSalt(metal) || OXIDISING_ANIONS.has(anionOf(metal)))
    return undefined;
  const ammine = AMMINES[cation.formula];
  const complex =
    ammine?.[1] === cation.charge &&
    inWater(
      "other",
      [inState(salt(ion(...ammine), anion)[0], "aq")],
      say`ammonia binds to the metal ion as a soluble complex`,
    );
  if (!dissolves(metal)) return complex && (has(metal, "OH") || has(metal, "Cl")) ? [complex] : undefined;
  if (isPlainCation(metal) && !BROUGHT_DOWN_BY_AMMONIA.has(cation.formula))
    return anionOf(metal).startsWith("H")
      ? undefined
      : [none(say`ammonia is too weak a base to bring anything down from ${metal.species}`)];
  const solid = { cation, anion: HYDROXIDE };
  if (!precipitates(solid) || metal.species.elements.includes("Hg")) return undefined;
  const [down] = precipitate(solid, salt(AMMONIUM, anion));
  const hydroxide = { ...down, reason: say`ammonia makes the solution basic, and ${down.reason}` };
  if (!complex) return [hydroxide];
  // An ion on its own with ammonia is how books ask for the complex.
  const [little, plenty] = [
    under({ label: say`with a little ammonia`, supply: { of: ammonia, plenty: false } }, hydroxide),
    under(plentyOf(ammonia), complex),
  ];
  return anion ? [little, plenty] : [plenty, little];
};
