import type { Budget } from "../../base/budget.js";
import { hasPlaceholders, type Reading } from "../../reader/reading.js";
import type { System } from "../../solver/system.js";
import { blamingAFormula, diagnose } from "./diagnosis.js";
import { adviceOn, NO_ADVICE } from "./likely.js";
import type { Infeasible, PaperVerdict } from "./outcome.js";
import { suggestRepairs } from "./repair.js";
import { completionBy } from "./skeleton.js";

export function infeasible(
  reading: Reading,
  system: System,
  cheminpsolver: PaperVerdict | undefined,
  budget: Budget,
): Infeasible {
  const { equation, guesses, notes, doubts } = reading;
  const advice = doubts.length === 0 && !hasPlaceholders(reading) ? adviceOn(equation) : NO_ADVICE;
  const reason = diagnose(equation, system, budget.share(0.4));
  const suggestions = suggestRepairs(reading, system, advice, budget.share(0.7));
  const isMiswritten = suggestions[0]?.respells === true;
  return {
    kind: "infeasible",
    equation,
    guesses,
    notes,
    doubts: advice.doubt && !isMiswritten ? [advice.doubt] : doubts,
    rank: system.rank,
    nullity: system.nullity,
    cheminpsolver,
    reason: isMiswritten ? blamingAFormula(reason) : reason,
    suggestions,
    completion: doubts.length === 0 && !advice.doubt ? completionBy(suggestions[0], equation) : undefined,
  };
}
