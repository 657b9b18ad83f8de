import type { Budget } from "../../base/budget.js";
import { reactantsOf } from "../../notation/equation.js";
import { type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import { printSpecies } from "../../notation/print.js";
import { balanceText } from "../balance/balance.js";
import type { Balanced, Infeasible } from "../balance/outcome.js";

/** Balances an equation that amounts are worked from. A reactant that stands twice would be supplied twice. */
export async function balanceForAmounts(
  text: string,
  budget: Budget,
): Promise<Balanced | Infeasible | Refusal> {
  const outcome = await balanceText(text, "auto", budget);
  if (outcome.kind !== "balanced") return outcome;
  const names = reactantsOf(outcome.equation).map(
    (one) => one.reagent ?? printSpecies({ ...one, state: undefined }),
  );
  const repeated = names.find((name, j) => names.indexOf(name) < j);
  return repeated
    ? refuse(
        "repeated-species",
        `${repeated} stands twice among the reactants. Write it once.`,
        wholeOf(text),
      )
    : outcome;
}
