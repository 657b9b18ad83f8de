// Which rule answers. The first that knows the classes of the reactants has the last word.

import { say } from "../../../notation/phrase.js";
import { printSpecies } from "../../../notation/print.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { cannotDisplace } from "../../../substances/activity.js";
import { WATER } from "../../../substances/common.js";
import { TRIPLES } from "../../../substances/tables/unions.js";
import { listedIn } from "../listed.js";
import { inWater, type PairRule, type Paths, under, WHEN } from "../path.js";
import { isAcid, isMetal, isSalt, isWater, type Substance, substanceOf } from "../substance.js";
import { acidWithSalt } from "./acid-with-salt.js";
import { acidicOxide, acidSalt, ammoniumWithBase, amphoteric } from "./bases.js";
import { copperWithIodide, redoxInSolution } from "./couples.js";
import { alone, catalysed } from "./decomposition.js";
import { electrolysis } from "./electrolysis.js";
import { combustion, listedPair, listedUnion, metalWithElement, nobleGas, withOxygen } from "./elements.js";
import { halogenWithHalide, halogenWithWater } from "./halogens.js";
import { metalWithAcid, metalWithAlkali, metalWithWater, metalWithWeakerAcid } from "./hydrogen.js";
import { metalWithOre, metalWithSalt, smelting } from "./metals.js";
import { neutralisation, twoAcids } from "./neutralisation.js";
import { esterification, hydrocarbon } from "./organic.js";
import { oxidisingAcid, withNitricAcid } from "./oxidising-acids.js";
import { saltWithAmmonia, twoSalts } from "./precipitation.js";
import { withWater } from "./water.js";

const photosynthesis: PairRule = (a, b, { named }) =>
  a.formula === "CO2" && isWater(b) && named.has("light")
    ? [
        under(
          WHEN.light,
          inWater("redox", ["C6H12O6", "O2"], say`a plant uses light to make sugar from CO₂ and water`),
        ),
      ]
    : undefined;

/** A halogen frees a lesser one before it does anything else, but it may oxidise the cation of a halide that it cannot free. */
const halogen: PairRule = (a, b, conditions) => {
  const paths = halogenWithHalide(a, b, conditions);
  return paths?.[0].kind === "none" ? (redoxInSolution([a, b], conditions) ?? paths) : paths;
};

/** The order of the two makes no difference to it, so it need answer only once. */
const redox: PairRule = (a, b, conditions) =>
  printSpecies(a.species) < printSpecies(b.species) ? redoxInSolution([a, b], conditions) : undefined;

const PAIR_RULES: readonly PairRule[] = [
  listedUnion,
  nobleGas,
  metalWithElement,
  listedPair,
  photosynthesis,
  catalysed,
  combustion,
  withOxygen,
  metalWithWater,
  oxidisingAcid,
  metalWithAcid,
  metalWithAlkali,
  metalWithWeakerAcid,
  metalWithSalt,
  metalWithOre,
  smelting,
  halogen,
  halogenWithWater,
  hydrocarbon,
  esterification,
  withWater,
  copperWithIodide,
  redox,
  neutralisation,
  acidicOxide,
  ammoniumWithBase,
  acidSalt,
  amphoteric,
  acidWithSalt,
  twoAcids,
  saltWithAmmonia,
  twoSalts,
];

/** Those that can apply to two salts, which is what /balance asks about most. */
const SALT_RULES = [catalysed, copperWithIodide, redox, ammoniumWithBase, acidSalt, amphoteric, twoSalts];

function ofPair(a: Substance, b: Substance, conditions: Conditions): Paths {
  for (const rule of isSalt(a) && isSalt(b) ? SALT_RULES : PAIR_RULES) {
    const paths = rule(a, b, conditions) ?? rule(b, a, conditions);
    if (paths) return paths;
  }
  return undefined;
}

/** Nitric acid, typed as its ions. */
function withNitrate(all: readonly Substance[]): Paths {
  const metal = all.find(isMetal);
  const acid = all.find((one) => isAcid(one) && !one.anion);
  const hasNitrate = all.some(({ cation, anion }) => !cation && anion?.formula === "NO3");
  return metal && acid && hasNitrate && cannotDisplace(metal.element, "H")
    ? withNitricAcid(metal.element, acid)
    : undefined;
}

/** `all` is in an order of our own, so that the order typed changes nothing. */
export function pathsFor(all: readonly Substance[], conditions: Conditions): Paths {
  const solutes = all.filter((one) => !isWater(one));
  if (all.length === 1) {
    // "Sodium in water" names a reactant as though it were a condition.
    const wet =
      conditions.named.has("dissolved") && !conditions.named.has("electrolysis")
        ? ofPair(all[0], substanceOf(WATER), conditions)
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
    listedIn(TRIPLES, key, all[0], { type, reason: say`it takes all three together`, wet: true }) ??
    redoxInSolution(all, conditions) ??
    (all.length === 3 ? withNitrate(all) : undefined) ??
    (solutes.length === 2 ? inSolution(solutes[0], solutes[1], conditions) : undefined)
  );
}

/** Water beside a pair is its solvent, so only what happens in water counts. */
function inSolution(a: Substance, b: Substance, conditions: Conditions): Paths {
  const paths = ofPair(a, b, conditions);
  const [first] = paths ?? [];
  const isWet = first?.kind === "reaction" ? first.place === "water" : !a.element && !b.element;
  return isWet ? paths : undefined;
}
