// From the exact form of a problem to its slots, facts and laws. It names no topic: each brings its own laws.

import { type Phrase, say } from "../../notation/phrase.js";
import { type Fact, type Law, type Problem, typed } from "../../problem/fact.js";
import { product, same, supplied, term, total } from "../../problem/laws.js";
import { Body, type Property, type Slot } from "../../problem/slot.js";
import { WATER } from "../../substances/common.js";
import { inState } from "../../substances/written.js";
import { SIZES } from "../../units/kinds.js";
import { SETTINGS, TOPICS, topicsOf } from "../topics/index.js";
import { placeIn } from "../topics/reactions.js";
import {
  isSameStuff,
  MIXTURE,
  type Phase,
  type Placed,
  type Sample,
  type Scene,
  type Setup,
  type Specimen,
  type Stuff,
  type Topic,
} from "../topics/topic.js";
import { phaseOf } from "./phase.js";

export interface Staged extends Problem {
  readonly scene: Scene;
  /** Those whose laws it has. */
  readonly topics: readonly Topic[];
  /** For each wanted slot, the datum that asks for it and whose it is. */
  readonly asks: readonly { readonly datum: Placed; readonly of: Specimen }[];
  /** Set where the problem gives one slot two values. */
  readonly givenTwice?: Fact;
}

const FACTOR: Property = { name: "factor", symbol: "k", kind: "number", unit: "" };
/** Two values this close are one value, said twice. */
const SAME_VALUE = 0.002;

const nameOf = ({ name, species }: Stuff): Phrase =>
  species ? [inState(species, undefined)] : name ? [name] : [];

/** The sample that a link is to: the last one before it of the same substance, or else the first one after. */
function earlierOf(sample: Sample, samples: readonly Sample[]): Sample | undefined {
  if (!sample.link || sample.link === "mixed") return undefined;
  const isSource = (one: Sample): boolean =>
    (!one.link || one.link === "then" || one.link === "portion") &&
    one.column === sample.column &&
    isSameStuff(one, sample);
  return samples.slice(0, samples.indexOf(sample)).findLast(isSource);
}

/** An equation may give the state that a sample leaves unsaid. */
function withStateIn({ reactions }: Setup, sample: Sample): Sample {
  const { species } = sample;
  if (!species || species.state || sample.column !== undefined) return sample;
  const there = reactions
    .map(({ equation }) => equation.species[placeIn(equation, species) ?? -1])
    .find(Boolean);
  return there?.state && there.formula === species.formula
    ? { ...sample, species: inState(species, there.state) }
    : sample;
}

/** A gas is still one after a change, and a portion of a solution is a solution, though neither says so again. */
function phasesOf(
  samples: readonly Sample[],
  earlier: readonly (Sample | undefined)[],
  isMixture: boolean,
): Phase[] {
  const own = samples.map(phaseOf);
  const hasGas = own.includes("gas");
  return samples.map((sample, i) => {
    if (own[i] === "gas" || sample.flags.includes("neat") || sample.flags.includes("solid")) return own[i];
    const isLinked = (j: number): boolean =>
      (earlier[i] === samples[j] && sample.link !== "left" && sample.link !== "used") ||
      (earlier[j] === sample && samples[j].link === "then");
    const others = sample.link || earlier.includes(sample) ? own.filter((_, j) => isLinked(j)) : [];
    const couldBeGas =
      phaseOf({ ...sample, flags: [...sample.flags, "gas"] }) === "gas" && !sample.flags.includes("solution");
    if (couldBeGas && (others.includes("gas") || ((isMixture || sample.link === "mixed") && hasGas)))
      return "gas";
    const hasOnlyAmounts = sample.data.every(
      ({ part, property }) => part === "substance" && SIZES.includes(property.kind),
    );
    return (isMixture && !sample.link) || (others.includes("solution") && (sample.link || !hasOnlyAmounts))
      ? "solution"
      : own[i];
  });
}

function wholeOf({ name, when }: Body, phase: Phase, isSolid: boolean): Body {
  if (phase === "gas") return new Body(["total"], when, ["all the gas"]);
  if (isSolid) return new Body(["sample"], when, ["the sample"]);
  return new Body(["solution"], when, name.length > 0 ? say`the ${name} solution` : ["the solution"]);
}

export function sceneOf(setup: Setup): Scene {
  const { reactions, settings } = setup;
  const samples = setup.samples.map((sample) => withStateIn(setup, sample));
  const earlier = samples.map((sample) => earlierOf(sample, samples));
  const isMixture = settings.includes(MIXTURE);
  const phases = phasesOf(samples, earlier, isMixture);
  const sharedSolvent = samples.find(({ dissolvedIn }) => dissolvedIn)?.dissolvedIn;
  const shared = {
    whole: new Body(["mixture"], "", ["the mixture"]),
    solvent: new Body(nameOf(sharedSolvent ?? { name: "", species: WATER })),
  };
  const specimens: Specimen[] = [];
  for (const [i, sample] of samples.entries()) {
    const [phase, { link, data }] = [phases[i], sample];
    const when =
      link === "then" || link === "mixed"
        ? "final"
        : samples.some((one, j) => earlier[j] === sample && one.link === "then")
          ? "initial"
          : "";
    const substance = new Body(nameOf(sample), when);
    const isWet = SETTINGS.some(({ name, sharesVessel }) => sharesVessel && settings.includes(name)) && !link;
    const isPure =
      phase === "gas"
        ? !isWet && link !== "mixed" && !data.some(({ property }) => property.isShare)
        : phase !== "solution";
    const isSolid =
      data.every(({ property }) => property.kind === "mass" || property.kind === "percent") &&
      !sample.flags.includes("solution") &&
      !data.some(({ part }) => part === "solvent");
    const whole = isPure ? substance : wholeOf(substance, phase, isSolid);
    const solvent = new Body(nameOf(sample.dissolvedIn ?? { name: "", species: WATER }));
    const parts = isMixture && !link ? { ...shared, dissolvedIn: sharedSolvent } : { whole, solvent };
    specimens.push({
      ...sample,
      phase,
      substance,
      ...parts,
      earlier: specimens[samples.indexOf(earlier[i] as Sample)],
    });
  }
  return { specimens, reactions, settings, processes: processesOf(setup) };
}

function processesOf({ reactions, overall = [] }: Setup): Specimen[] {
  return Array.from({ length: Math.max(1, reactions.length) }, (_, i) => {
    const body = new Body([]);
    const data = overall.filter(({ step = 0 }) => step === i);
    return { name: "", flags: [], phase: "solid", substance: body, solvent: body, whole: body, data };
  });
}

function topicsIn(scene: Scene): Topic[] {
  const own = topicsOf(
    [...scene.specimens, ...scene.processes].flatMap(({ data }) => data),
    scene.settings,
  );
  const replaced = own.flatMap((topic) => topic.replaces?.(scene) ?? []);
  return TOPICS.filter((topic) => (!topic.wording || own.includes(topic)) && !replaced.includes(topic));
}

/** "Doubled", "raised by 10 °C" and "the same" each tie a slot to its earlier self. */
function changeOf(datum: Placed, slot: Slot, before: Slot | undefined): { given: Fact[]; laws: Law[] } {
  const { change, measure, property } = datum;
  const earlier = before && term(before, { symbol: `${property.symbol}₁` });
  if (!measure) return { given: [], laws: before ? [same(slot, before)] : [] };
  const by = new Body([]).slot(change === "times" ? FACTOR : property);
  // A rise of 10 °C is one of 10 K.
  const unit = { ...measure.unit, zero: undefined };
  const given = [
    typed(by, { ...measure, unit, value: measure.value - (measure.unit.zero ?? 0) * unit.size }),
  ];
  if (!before || !earlier) return { given, laws: [] };
  const laws =
    change === "times"
      ? [
          product("change", [term(slot, { symbol: `${property.symbol}₂` })], [earlier, by]),
          supplied(
            "choice",
            before,
            1,
            say`Any initial ${property.name} will do, so take 1 ${property.unit}.`,
          ),
        ]
      : [change === "more" ? total("change", slot, [before, by]) : total("change", before, [slot, by])];
  return { given, laws };
}

export function problemOf(setup: Setup): Staged {
  const scene = sceneOf(setup);
  const topics = topicsIn(scene);
  const [facts, changes, spare] = [
    new Map<Slot, Fact>(),
    [] as Law[],
    new Set(topics.flatMap((topic) => topic.spare?.(scene) ?? [])),
  ];
  const asks: Staged["asks"][number][] = [];
  let givenTwice: Fact | undefined;
  for (const one of [...scene.specimens, ...scene.processes])
    for (const datum of one.data) {
      const { property, part, measure, change } = datum;
      const [slot, before] = [one[part].slot(property), one.earlier?.[part].slot(property)];
      if (datum.asked !== undefined) asks.push({ datum, of: one });
      else if (change) {
        const { given, laws } = changeOf(datum, slot, before);
        for (const fact of given) facts.set(fact.slot, fact);
        changes.push(...laws);
        // What stays the same, or is multiplied, may have any value.
        if (before && (change === "same" || change === "times")) spare.add(slot).add(before);
      } else if (measure) {
        const other = facts.get(slot);
        if (other && Math.abs(other.value / measure.value - 1) > SAME_VALUE)
          givenTwice = typed(slot, measure);
        facts.set(slot, other ?? typed(slot, measure));
      }
    }
  asks.sort((a, b) => (a.datum.asked ?? 0) - (b.datum.asked ?? 0));
  return {
    scene,
    topics,
    asks,
    givenTwice,
    given: [...facts.values()],
    laws: [...changes, ...topics.flatMap((topic) => topic.laws(scene))],
    wanted: asks.map(({ datum, of }) => of[datum.part].slot(datum.property)),
    spare,
  };
}
