// Problems are what the rules of prediction make of a stock of reactants.

import type { Equation } from "../../notation/equation.js";
import { inState, written } from "../../substances/written.js";
import { type Course, coursesOf, type ReactionCourse, taughtCourses } from "../predict/course/courses.js";
import { type ReactionType, WHEN } from "../predict/course/proposal.js";
import * as stock from "./stock.js";

export const TOPICS = [
  "combustion",
  "synthesis",
  "decomposition",
  "displacement",
  "neutralisation",
  "precipitation",
  "redox",
] as const;
export type Topic = (typeof TOPICS)[number];

/** Every way to take one reactant from each shelf. */
function mixtures(...shelves: Iterable<string>[]): string[][] {
  return shelves.reduce<string[][]>(
    (some, shelf) => some.flatMap((taken) => Array.from(shelf, (one) => [...taken, one])),
    [[]],
  );
}

const REACTANTS: Readonly<Record<Topic, () => string[][]>> = {
  combustion: () => mixtures(stock.FUELS, ["O2"]),
  synthesis: () => [
    ...mixtures([...stock.METALS, ...stock.NON_METALS], stock.NON_METALS),
    ...mixtures(["C", ...stock.OXIDES], ["H2O", "O2"]),
  ],
  decomposition: () => mixtures(stock.UNSTABLE),
  displacement: () => [
    ...mixtures(stock.METALS, [...stock.SOLUTIONS, "HCl", "H2SO4", "H2O"]),
    ...mixtures(["Cl2", "Br2"], stock.HALIDES),
  ],
  neutralisation: () => mixtures(stock.ACIDS, stock.BASES),
  precipitation: () => mixtures(stock.SOLUTIONS, stock.PRECIPITANTS),
  redox: () => [
    ...mixtures(stock.OXIDISING_IONS, stock.REDUCING_IONS, ["H^+"]),
    ...mixtures(stock.REDUCERS, stock.OXIDISERS),
    ...mixtures(["Cl2", "Br2", "NO2"], ["NaOH", "KOH", "H2O"]),
  ],
};

/** The types that a topic takes besides its own. */
const ALSO: Partial<Record<Topic, readonly ReactionType[]>> = {
  neutralisation: ["gas-forming"],
  redox: ["displacement", "combustion"],
};

/** What books dispute, or what needs a caveat, is no exercise. */
function isPlain(course: Course): course is ReactionCourse {
  return course.kind === "reaction" && !course.note && course.when !== WHEN.books;
}

/** The reactions of a topic. Some balance as they stand, and so are no exercise. */
export function equationsOf(topic: Topic): Equation[] {
  const types = [topic, ...(ALSO[topic] ?? [])];
  const takesOthers = topic === "synthesis" || topic === "redox";
  return REACTANTS[topic]()
    .map((formulas) => coursesOf(formulas.map(written)))
    .filter((courses) => taughtCourses(courses).length === 1)
    .flatMap(({ course, others }) => (takesOthers ? [course, ...others] : [course]))
    .filter(isPlain)
    .filter(({ type }) => types.includes(type))
    .map(({ equation }) => ({
      ...equation,
      reversible: false,
      species:
        topic === "precipitation" ? equation.species : equation.species.map((one) => inState(one, undefined)),
    }));
}
