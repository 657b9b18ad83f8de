import { derive } from "./derive.js";
import { derivationOf, type Fact, type Problem } from "./fact.js";
import type { Slot } from "./slot.js";

const MOST_TRIED = 60;
/** Any value will do, if it is a possible share and unlikely to cancel another. */
const TRIAL = 0.37;

/** Of the slots that a user could fill, the first that leads to the answers by way of the most data. */
export function lacking(problem: Problem, candidates: readonly Slot[]): Slot | undefined {
  const laws = problem.laws.filter(({ turn }) => turn !== "choice");
  const known = derive({ ...problem, laws });
  let best: { slot: Slot; used: number } | undefined;
  const open = candidates.filter((slot) => !known.has(slot) && !problem.wanted.includes(slot));
  for (const slot of open.slice(0, MOST_TRIED)) {
    const trial: Fact = { slot, value: TRIAL, from: [] };
    const found = derive({ ...problem, laws, given: [...problem.given, trial] });
    const answers = problem.wanted.flatMap((wanted) => found.get(wanted) ?? []);
    if (answers.length < problem.wanted.length) continue;
    const used = derivationOf(...answers).filter(({ measure }) => measure).length;
    if (used > (best?.used ?? (problem.given.length > 0 ? 0 : -1))) best = { slot, used };
  }
  return best?.slot;
}
