// A halogen replaces hydrogen in an alkane, and a small molecule adds across a multiple bond.

import { countOf, type Species } from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { repeated } from "../../../substances/salts.js";
import { HALOGENS_FOR_CHAINS } from "../../../substances/tables/activity.js";
import { HALIDES_FOR_CHAINS, SUBSTITUTES_FROM, TAKEN_AS } from "../../../substances/tables/chains.js";
import { type Chain, chainOf, changed, extraBonds, functionsOf, printChain } from "../chain.js";
import {
  dry,
  limited,
  none,
  type PairRule,
  type Proposal,
  type Proposals,
  plentyOf,
  under,
  unknown,
  WHEN,
  type When,
} from "../course/proposal.js";
import { anionOf, type Classified, isAcid, isWater } from "../substance.js";

const LONGEST_CHAIN = 30;
const NO_DOUBLE_BOND = say`an alkane has no double bond to add to`;

const halogenIn = ({ element = "" }: Classified): string | undefined =>
  HALOGENS_FOR_CHAINS.has(element) ? element : undefined;
const halideIn = (one: Classified): string | undefined =>
  isAcid(one) && HALIDES_FOR_CHAINS.has(anionOf(one)) ? anionOf(one) : undefined;

/** For a hydrocarbon, how many H2 it is short of an alkane, and its formula with some atoms more. */
function skeletonOf(
  one: Species,
): { short: number; plus: (hydrogens: number, tail?: string) => string } | undefined {
  if (one.charge !== 0 || `${one.elements.toSorted()}` !== "C,H") return undefined;
  const [carbons, hydrogens] = ["C", "H"].map((symbol) => countOf(one, symbol).toNumber());
  if (carbons > LONGEST_CHAIN) return undefined;
  return {
    short: carbons + 1 - hydrogens / 2,
    plus: (extra, tail = "") => repeated("C", carbons) + repeated("H", hydrogens + extra) + tail,
  };
}

export const substitution: PairRule = ({ species }, other) => {
  const [skeleton, chain, halogen] = [skeletonOf(species), chainOf(species), halogenIn(other)];
  const reason = say`a halogen atom takes the place of one hydrogen atom, and can go on to others`;
  const giving = (formula: string): Proposal =>
    under(WHEN.light, dry("other", [formula, `H${halogen}`], reason));
  if (halogen && chain?.length === 1 && chain[0].groups.every((group) => group === halogen)) {
    const complete = under({ ...plentyOf(other), implies: "light" }, giving(`C${halogen}4`));
    const once = giving(printChain(changed(chain, 0, -1, halogen)));
    return other.state === "aq" ? [none(NO_DOUBLE_BOND), once] : [once, complete];
  }
  if (skeleton?.short !== 0) return undefined;
  if (!halogen) return other.formula === "H2" || halideIn(other) ? [none(NO_DOUBLE_BOND)] : undefined;
  const note =
    countOf(species, "C").compare(2) > 0 ? say`The formula stands for a mixture of isomers.` : undefined;
  const inLight = { ...giving(skeleton.plus(-1, halogen)), note };
  // Bromine water is the test that tells an alkane from an alkene.
  return other.state === "aq" ? [none(NO_DOUBLE_BOND), inLight] : [inLight];
};

/** What adds: the group that each of the two carbon atoms gains, where `undefined` is a hydrogen atom. */
type Addend = readonly [string | undefined, string | undefined];

function addendOf(other: Classified): Addend | undefined {
  const [halogen, halide] = [halogenIn(other), halideIn(other)];
  if (halogen) return [halogen, halogen];
  if (halide) return [undefined, halide];
  if (isWater(other)) return [undefined, "OH"];
  return other.formula === "H2" ? [undefined, undefined] : undefined;
}

/** By Markovnikov's rule. `undefined` where that leaves two products. */
function added(chain: Chain, bond: number, [first, second]: Addend): Chain | undefined {
  const onto = (some: Chain, at: number, group?: string): Chain => changed(some, at, group ? 0 : 1, group);
  const [one, other] = [
    [bond, bond + 1],
    [bond + 1, bond],
  ].map(([a, b]) => onto(onto(chain, a, first), b, second));
  const lead = chain[bond].hydrogens - chain[bond + 1].hydrogens;
  if (first === second || lead > 0) return one;
  return lead < 0 || printChain(one.toReversed()) === printChain(other) ? other : undefined;
}

/** Across every multiple bond. */
function saturated(chain: Chain | undefined, addend: Addend): Chain | undefined {
  const bond = (chain && extraBonds(chain)?.findIndex((count) => count > 0)) ?? -1;
  return chain && bond >= 0 ? saturated(added(chain, bond, addend), addend) : chain;
}

function toChain(one: Species, chain: Chain, other: Classified, addend: Addend): Proposals {
  const bonds = extraBonds(chain) ?? [];
  const [bond, second] = bonds.flatMap((count, i) => (count > 0 ? i : []));
  const isHydrogen = !addend[0] && !addend[1];
  // Beside a group, or with several bonds to choose from, it is not sure which way an uneven molecule adds.
  const isEven = addend[0] === addend[1];
  const functions = functionsOf(chain);
  if (
    bond === undefined ||
    functions.some(({ group }) => group === "O") ||
    (!isEven && (functions.length > 0 || second !== undefined))
  )
    return undefined;
  const where =
    second !== undefined
      ? "each multiple bond"
      : bonds[bond] === 2
        ? "the triple bond of an alkyne"
        : "the double bond of an alkene";
  const rule =
    isEven || chain.length === 2 ? "" : ", with the hydrogen going to the carbon that has more of it";
  const note =
    Object.hasOwn(TAKEN_AS, one.formula) && !one.reagent && !one.structure
      ? say`I took ${one} as ${TAKEN_AS[one.formula]}.`
      : undefined;
  const giving = (made: Chain | undefined): Proposal =>
    made
      ? { ...dry("synthesis", [printChain(made)], say`${other.species} adds across ${where}${rule}`), note }
      : unknown(say`${other.species} can add either way round, so there is a mixture`);
  const [once, fully] = [giving(added(chain, bond, addend)), giving(saturated(chain, addend))];
  const catalysed = isHydrogen || isWater(other);
  if (second === undefined && bonds[bond] === 1) return [catalysed ? under(WHEN.catalyst, once) : once];
  if (isWater(other)) return undefined;
  const supplied = (when: When): When =>
    isHydrogen ? { ...when, label: say`over a catalyst, ${when.label}`, implies: "catalyst" } : when;
  const partly = under(
    supplied(limited(other)),
    second === undefined ? once : unknown(say`it can add at more than one place, so there is a mixture`),
  );
  const wholly = under(supplied(plentyOf(other)), fully);
  return isEven ? [wholly, partly] : [partly, wholly];
}

/** A formula such as C4H8 gives no structure, so only the formula of the product follows from it. */
function toFormula(one: Species, other: Classified, [first, second]: Addend): Proposals {
  const skeleton = skeletonOf(one);
  if (skeleton?.short !== 1 || one.reagent || one.structure || !/^C\d+H\d+$/.test(one.formula))
    return undefined;
  if (first !== second)
    return [
      unknown(say`the product depends on where the double bond is, so type the structure, as in CH₃CH=CH₂`),
    ];
  const made = first ? skeleton.plus(0, `${first}2`) : skeleton.plus(2);
  const note = say`I took ${one} as an alkene, though a ring has the same formula.`;
  const proposal = {
    ...dry("synthesis", [made], say`${other.species} adds across the double bond of an alkene`),
    note,
  };
  return [first ? proposal : under(WHEN.catalyst, proposal)];
}

/** Radicals go another way: a hot halogen replaces hydrogen beside the bond, and a peroxide turns HBr round. */
function mayGoByRadicals(one: Species, other: Classified, { named, kelvins, unread }: Conditions): boolean {
  if (countOf(one, "C").compare(2) <= 0) return false;
  if (!halogenIn(other)) return halideIn(other) === "Br" && (unread.length > 0 || named.has("light"));
  return named.has("light") || (kelvins === undefined ? named.has("heat") : kelvins >= SUBSTITUTES_FROM);
}

export const addition: PairRule = ({ species }, other, conditions) => {
  const addend = addendOf(other);
  if (!addend) return undefined;
  const chain = chainOf(species);
  // An unknown catalyst may be one that stops at the alkene.
  if (other.formula === "H2" && conditions.unread.length > 0 && chain && extraBonds(chain)?.includes(2))
    return [];
  const proposals = chain ? toChain(species, chain, other, addend) : toFormula(species, other, addend);
  return proposals && mayGoByRadicals(species, other, conditions)
    ? [unknown(say`under these conditions radicals can form, and give other products`)]
    : proposals;
};
