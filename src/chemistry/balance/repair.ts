import type { Budget } from "../../base/budget.js";
import { type Equation, hasIons, isElectron, reactionKey } from "../../notation/equation.js";
import { hasPlaceholders, type Reading } from "../../reader/reading.js";
import { branchAndBound } from "../../solver/branch.js";
import { type FeasibleSystem, isFeasible, type System } from "../../solver/system.js";
import { isMedium } from "../../substances/common.js";
import { compare } from "../predict/judge/compare.js";
import { systemOf, verified } from "../shared/matrix.js";
import { byProductRepairs } from "./by-products.js";
import { isDrawn } from "./drawn.js";
import { additions, type Edit, editsOf } from "./edits.js";
import { type Advice, isFalseChemistry } from "./likely.js";
import type { Suggestion } from "./outcome.js";
import { slipsIn } from "./slips.js";
import { STRANGENESS, strangenessOf } from "./strangeness.js";
import { textbookLead } from "./textbook.js";
import { onBothSides } from "./unchanged.js";

interface Repair extends Edit {
  readonly system: FeasibleSystem;
}

const MOST_SUGGESTIONS = 3;
const MOST_SPECIES = 60;
/** What the repaired equation adds to the cost of its edit. */
const COST = {
  /** A repair that leaves a choice of balancings is seldom what was meant. */
  freedom: 0.8,
  /** An ion may be a spectator, but a neutral substance is seldom written twice. */
  onBothSides: 1.5,
  /** Large numbers are the mark of a balancing by chance. This is for each doubling of their mean. */
  size: 0.15,
  /** A new spelling is worth more where the rules give that very reaction. */
  predicted: -0.55,
};
/** Beside a likely repair, a far-fetched one only distracts. */
const FURTHEST_BEHIND = 1;

/** Small changes that make an infeasible equation balance, the likeliest first. */
export function suggestRepairs(
  reading: Reading,
  system: System,
  advice: Advice,
  budget: Budget,
): Suggestion[] {
  const { equation, doubts } = reading;
  if (equation.species.length > MOST_SPECIES) return [];
  const byProducts =
    !hasPlaceholders(reading) && isDrawn(equation) && advice.edits.length === 0
      ? byProductRepairs(equation)
      : [];
  if (byProducts.length > 0) return byProducts;
  const suggestions = new Map<string, Suggestion>();
  budget.attempt(() => {
    // Nothing is known of how a placeholder combines, so its formulas cannot be corrected.
    const edits = hasPlaceholders(reading)
      ? additions(equation)
      : [...advice.edits, ...editsOf(equation, system, doubts), ...slipsIn(equation)];
    const repairs = ranked(equation, edits, advice, budget);
    for (const { equation, message, system, cost, respells, adds } of repairs) {
      if (suggestions.size === MOST_SUGGESTIONS || cost > repairs[0].cost + FURTHEST_BEHIND) break;
      // To move or drop a miswritten formula is no alternative to mending it.
      if (repairs[0].respells && !respells && !adds) continue;
      const key = reactionKey(equation);
      if (system.nullity > repairs[0].system.nullity || suggestions.has(key)) continue;
      suggestions.set(key, {
        equation,
        message,
        respells,
        adds,
        coefficients: coefficientsOf(equation, system, budget),
      });
    }
  });
  return [...suggestions.values()];
}

function ranked(typed: Equation, edits: readonly Edit[], advice: Advice, budget: Budget): Repair[] {
  const repairs = edits.flatMap((edit): Repair[] => {
    const system = systemOf(edit.equation, budget);
    if (!isFeasible(system) || changesNothing(edit.equation) || isFalseChemistry(edit, advice)) return [];
    // A predicted reaction has its own ratio, however many the atoms allow.
    const ratio = advice.edits.includes(edit) ? 0 : costOfRatio(edit, system, budget);
    return [{ ...edit, system, cost: edit.cost + ratio + costOfSpecies(typed, edit) }];
  });
  // Electrons make it a half-reaction, which it is not if its medium alone completes it.
  const isWhole = repairs.some(addsMedium);
  return repairs.filter(({ adds }) => !(isWhole && adds?.some(isElectron))).sort((a, b) => a.cost - b.cost);
}

const addsMedium = ({ adds }: Edit): boolean => adds?.every(isMedium) ?? false;

function changesNothing(equation: Equation): boolean {
  return 2 * onBothSides(equation).length === equation.species.length;
}

function costOfRatio(edit: Edit, system: FeasibleSystem, budget: Budget): number {
  const { nullity, positive } = system;
  const { equation } = edit;
  const isSkeleton = addsMedium(edit) && hasIons(equation.species);
  if (isSkeleton && (nullity === 1 || textbookLead(equation, system, budget))) return 0;
  const mean = positive.reduce<number>((sum, value) => sum + Number(value), 0) / positive.length;
  // The amount of a spectator is free in any equation.
  const freedom = Math.max(0, nullity - 1 - onBothSides(equation).length);
  return COST.freedom * freedom + COST.size * (nullity > 1 ? 1 : Math.log2(mean));
}

function costOfSpecies(typed: Equation, { equation, respells, adds = [] }: Edit): number {
  // Leaving a strange formula out does not explain why it was typed.
  const species = respells ? equation.species : [...typed.species, ...adds];
  const unchanged = onBothSides(equation).filter(([j]) => equation.species[j].charge === 0);
  const strangeness = species.map((one) => strangenessOf(one, species));
  // The rules go by the ratio of the atoms, so they would take Al2F6 for AlF3.
  const isPredicted = respells && Math.max(...strangeness) < STRANGENESS.unlisted && compare(equation).match;
  return (
    strangeness.reduce((a, b) => a + b) +
    COST.onBothSides * unchanged.length +
    (isPredicted ? COST.predicted : 0)
  );
}

function coefficientsOf(equation: Equation, system: FeasibleSystem, budget: Budget): bigint[] {
  const chosen =
    system.nullity > 1
      ? (textbookLead(equation, system, budget)?.vector ?? branchAndBound(system, budget))
      : undefined;
  return verified(system.matrix, chosen ?? system.positive);
}
