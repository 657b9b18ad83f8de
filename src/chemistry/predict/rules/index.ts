// Which rule answers. The first that knows the classes of the reactants has the last word.

import { say } from "../../../notation/phrase.js";
import { printSpecies } from "../../../notation/print.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { WATER } from "../../../substances/common.js";
import { FIRED_TRIPLES, TRIPLES } from "../../../substances/tables/unions.js";
import type { PairRule, Proposals } from "../course/proposal.js";
import { type Classified, classify, isAcid, isMetal, isSalt, isWater } from "../substance.js";
import { acidWithSalt } from "./acid-with-salt.js";
import { aluminate, amphoteric } from "./amphoteric.js";
import {
  acidicOxide,
  acidSalt,
  ammoniumWithBase,
  dichromateWithAlkali,
  nitrogenOxidesWithAlkali,
  oxideAsAcid,
} from "./bases.js";
import { chromateFrom, copperWithIodide, redoxInSolution } from "./couples.js";
import { alone, catalysed } from "./decomposition.js";
import { electrolysis } from "./electrolysis.js";
import {
  carbonWithSulfate,
  combustion,
  listedPair,
  listedUnion,
  metalWithElement,
  nobleGas,
  withOxygen,
} from "./elements.js";
import { alcoholOrCarbonyl, aldehydeTest, haloalkane } from "./functional-groups.js";
import { elementWithAlkali, halogenWithHalide, halogenWithWater } from "./halogens.js";
import { addition, substitution } from "./hydrocarbons.js";
import {
  metalWithAcid,
  metalWithAlkali,
  metalWithHelpedAcid,
  metalWithWater,
  metalWithWeakerAcid,
} from "./hydrogen.js";
import { listedIn } from "./listed.js";
import { metalWithOre, metalWithSalt, smelting } from "./metals.js";
import { neutralisation, twoAcids } from "./neutralisation.js";
import {
  decarboxylation,
  esterHydrolysis,
  esterification,
  photosynthesis,
  sugarHydrolysis,
} from "./organic.js";
import { oxidisedCompound } from "./oxidised-compounds.js";
import { oxidisingAcid, withNitricAcid } from "./oxidising-acids.js";
import { ironWithThiocyanate, saltWithAmmonia, twoSalts } from "./precipitation.js";
import { preparation } from "./preparations.js";
import { withWater } from "./water.js";

/** A halogen frees a lesser one before it does anything else, but it may oxidise the cation of a halide that it cannot free. */
const halogen: PairRule = (a, b, conditions) => {
  const proposals = halogenWithHalide(a, b, conditions);
  return proposals?.[0].kind === "none" ? (redoxInSolution([a, b], conditions) ?? proposals) : proposals;
};

/** The order of the two makes no difference to it, so it need answer only once. */
const redox: PairRule = (a, b, conditions) =>
  printSpecies(a.species) < printSpecies(b.species) ? redoxInSolution([a, b], conditions) : undefined;

/** The order matters wherever two rules fit one pair. The more specific, or the faster reaction, comes first. */
const PAIR_RULES: readonly PairRule[] = [
  // A listed pair is an exception to its class: xenon takes fluorine, and sodium burns to a peroxide.
  listedUnion,
  nobleGas,
  metalWithElement,
  listedPair,
  preparation,
  photosynthesis,
  // A catalyst would otherwise be taken for a reactant: KI with H2O2.
  catalysed,
  // Over a catalyst, an alcohol is oxidised without burning.
  alcoholOrCarbonyl,
  // Whatever burns does so before it is asked whether it is an acid or a salt.
  combustion,
  withOxygen,
  // A free metal. An acid's anion oxidises it before the acid's protons do, and an alkali is also a salt.
  metalWithWater,
  oxidisingAcid,
  metalWithAcid,
  metalWithAlkali,
  metalWithWeakerAcid,
  metalWithSalt,
  // These take the ores that the activity series leaves open.
  metalWithOre,
  smelting,
  carbonWithSulfate,
  // Halogens and carbon chains have reactions of their own with water, acids and alkalis.
  halogen,
  halogenWithWater,
  elementWithAlkali,
  substitution,
  addition,
  haloalkane,
  esterification,
  esterHydrolysis,
  sugarHydrolysis,
  decarboxylation,
  withWater,
  // Electrons go before protons and before a precipitate: MnO2 oxidises HCl, and makes no salt with it.
  oxidisedCompound,
  copperWithIodide,
  redox,
  // Protons go before a precipitate. A hydroxide counts as a salt, so every rule for a base precedes those for salts.
  neutralisation,
  aluminate,
  acidicOxide,
  oxideAsAcid,
  ammoniumWithBase,
  dichromateWithAlkali,
  acidSalt,
  amphoteric,
  acidWithSalt,
  ironWithThiocyanate,
  // These can say that nothing happens, which is true only once every other rule has passed.
  twoAcids,
  saltWithAmmonia,
  twoSalts,
];

/** Those that can apply to two salts, in the same order. Two salts are what /balance asks about most. */
const SALT_RULES = [
  listedPair,
  catalysed,
  decarboxylation,
  copperWithIodide,
  redox,
  aluminate,
  ammoniumWithBase,
  dichromateWithAlkali,
  acidSalt,
  amphoteric,
  ironWithThiocyanate,
  saltWithAmmonia,
  twoSalts,
];

function ofPair(a: Classified, b: Classified, conditions: Conditions): Proposals {
  for (const rule of isSalt(a) && isSalt(b) ? SALT_RULES : PAIR_RULES) {
    const proposals = rule(a, b, conditions) ?? rule(b, a, conditions);
    if (proposals) return proposals;
  }
  return undefined;
}

/** Nitric acid, typed as its ions. */
function withNitrate(all: readonly Classified[]): Proposals {
  const metal = all.find(isMetal);
  const acid = all.find((one) => isAcid(one) && !one.anion);
  const hasNitrate = all.some(({ cation, anion }) => !cation && anion?.formula === "NO3");
  return metal && acid && hasNitrate ? withNitricAcid(metal, acid) : undefined;
}

const TRIPLE_RULES: readonly ((all: readonly Classified[], conditions: Conditions) => Proposals)[] = [
  withNitrate,
  metalWithHelpedAcid,
  nitrogenOxidesWithAlkali,
  chromateFrom,
  aldehydeTest,
];

/** `all` is in an order of our own, so that the order typed changes nothing. */
export function proposalsFor(all: readonly Classified[], conditions: Conditions): Proposals {
  const solutes = all.filter((one) => !isWater(one));
  if (all.length === 1) {
    // "Sodium in water" names a reactant as though it were a condition.
    const wet =
      conditions.named.has("dissolved") && !conditions.named.has("electrolysis")
        ? ofPair(all[0], classify(WATER), conditions)
        : undefined;
    return wet?.[0]?.kind === "reaction" ? wet : (alone(all[0], conditions) ?? wet);
  }
  if (conditions.named.has("electrolysis"))
    return solutes.length === 1 ? electrolysis({ ...solutes[0], state: "aq" }, conditions) : undefined;
  if (all.length === 2) return ofPair(all[0], all[1], conditions);

  const key = all
    .map(({ formula }) => formula)
    .sort()
    .join(" ");
  const type = key.includes("NH3") ? "synthesis" : "redox";
  return (
    listedIn(TRIPLES, key, all[0], { type, reason: say`it takes them all together`, wet: true }) ??
    listedIn(FIRED_TRIPLES, key, all[0], { type: "redox", reason: say`it takes all three together` }) ??
    redoxInSolution(all, conditions) ??
    (solutes.length === 3
      ? TRIPLE_RULES.reduce<Proposals>((found, rule) => found ?? rule(solutes, conditions), undefined)
      : undefined) ??
    (solutes.length === 2 ? inSolution(solutes[0], solutes[1], conditions) : undefined)
  );
}

/** Water beside a pair is its solvent, so only what happens in water counts. */
function inSolution(a: Classified, b: Classified, conditions: Conditions): Proposals {
  const proposals = ofPair(a, b, conditions);
  const wet = proposals?.filter((one) =>
    one.kind === "reaction" ? one.place === "water" : !a.element && !b.element,
  );
  if (wet?.[0] === proposals?.[0]) return proposals;
  return wet?.[0]?.when?.named?.includes("dissolved") ? wet : undefined;
}
