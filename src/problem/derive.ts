// The one solver: it applies any law that has one unknown, until the wanted slots are filled.

import { type Fact, type Facts, type Law, type Problem, TURNS } from "./fact.js";
import type { Slot } from "./slot.js";

/**
 * With no wanted slots, it finds all that it can. Each round fills a slot or is the last, so the work
 * is bounded by the size of the problem. A round sees only earlier rounds, which keeps derivations short.
 */
export function derive({ given, laws, wanted }: Pick<Problem, "given" | "laws" | "wanted">): Facts {
  const known = new Map<Slot, Fact>(given.map((fact) => [fact.slot, fact]));
  const byTurn = TURNS.map((turn) => laws.filter((law) => law.turn === turn));
  for (let turn = 0; turn < TURNS.length; ) {
    if (wanted.length > 0 && wanted.every((slot) => known.has(slot))) break;
    const found = round(byTurn[turn], known);
    // One free choice may settle what the next would choose.
    for (const fact of TURNS[turn] === "choice" ? found.slice(0, 1) : found)
      if (!known.has(fact.slot)) known.set(fact.slot, fact);
    turn = found.length > 0 ? 0 : turn + 1;
  }
  return known;
}

function round(laws: readonly Law[], known: Facts): Fact[] {
  const found: Fact[] = [];
  for (const law of laws)
    for (const slot of law.slots) {
      const step = known.has(slot) ? undefined : law.solve(slot, known);
      if (step && !Number.isNaN(step.value)) found.push({ ...step, slot, law });
    }
  return found;
}
