import type { Budget } from "../../base/budget.js";
import { widen } from "../../base/int.js";
import type { Refusal } from "../../notation/errors.js";
import { hasPlaceholders, type Reading } from "../../reader/reading.js";
import { independentSolutions } from "../../solver/alternatives.js";
import { type CheminpResult, cheminpsolve } from "../../solver/cheminpsolver.js";
import { leastSum } from "../../solver/ilp.js";
import type { Vector } from "../../solver/matrix.js";
import { extremeRays } from "../../solver/rays.js";
import { type FeasibleSystem, isFeasible, type System } from "../../solver/system.js";
import { mayBeDoubted } from "../predict/judge/suspect.js";
import { lacksProducts } from "../predict/outcome.js";
import { verified } from "../shared/matrix.js";
import { readWithin } from "../shared/read-system.js";
import { preferredLead, verdictOnTyped } from "./choice.js";
import { isDrawn } from "./drawn.js";
import { completedReading, completer } from "./medium.js";
import type { Balanced, BalanceOutcome, Infeasible, Lead, Method, PaperVerdict } from "./outcome.js";
import type * as Trouble from "./trouble.js";
import { remarksOnUnchanged } from "./unchanged.js";

const MOST_ALTERNATIVES = 10;
const MOST_COMPONENTS = 20;
/** cheminpsolver holds an n x n projector, so above this it runs only when asked for by name. */
const MOST_SPECIES_FOR_PROJECTOR = 300;

let loading: Promise<typeof Trouble> | undefined;

function trouble(): Promise<typeof Trouble> {
  loading ??= import("./trouble.js");
  return loading;
}

/** A sound equation with one balancing needs to wait for nothing, so it alone gives no promise. */
export function balanceText(
  text: string,
  method: Method,
  budget: Budget,
): BalanceOutcome | Promise<BalanceOutcome> {
  const read = readWithin(text, completer(budget), budget);
  if (read.kind !== "refused")
    return balanceReading(completedReading(read), read.finding.system, method, budget);
  return withProducts(read, text);
}

/** The refusal, with a prediction if the text is reactants alone. */
export function withProducts(read: Refusal, text: string): Refusal | Promise<Refusal> {
  // The blanks of "-> ? + ?" are missing species.
  const mayLackProducts = lacksProducts(read) || read.error.code === "missing-species";
  return mayLackProducts ? trouble().then(({ withPrediction }) => withPrediction(read, text)) : read;
}

export function balanceReading(
  reading: Reading,
  system: System,
  method: Method,
  budget: Budget,
): Balanced | Promise<Balanced | Infeasible> {
  const runsPaper =
    method === "paper" ||
    (method === "auto" && reading.equation.species.length <= MOST_SPECIES_FOR_PROJECTOR);
  const paper = runsPaper ? budget.attempt(() => cheminpsolve(system.matrix, budget)) : undefined;
  if (!isFeasible(system))
    return trouble().then(({ infeasible }) => infeasible(reading, system, verdictOf(paper), budget));
  const balanced =
    system.nullity === 1 ? unique(reading, system, paper) : nonUnique(reading, system, paper, method, budget);
  // Only a text that needed a guess can be in structures or shorthand.
  const isSuspect =
    !hasPlaceholders(reading) &&
    (mayBeDoubted(reading.equation) || (reading.guesses.length > 0 && isDrawn(reading.equation)));
  return isSuspect ? questioned(balanced) : balanced;
}

async function questioned(pending: Balanced | Promise<Balanced>): Promise<Balanced> {
  const [balanced, { withReactionDoubt, doubtOnRatio }] = await Promise.all([pending, trouble()]);
  // A copy would have another hidden class, which slows every later call that takes a `Balanced`.
  return Object.assign(balanced, {
    doubts: [...withReactionDoubt(balanced.equation, balanced.doubts), ...doubtOnRatio(balanced)],
  });
}

function verdictOf(paper: CheminpResult | undefined): PaperVerdict | undefined {
  return paper && "k" in paper ? { k: paper.k, coefficients: paper.coefficients.map(widen) } : paper;
}

function unique(reading: Reading, system: FeasibleSystem, paper: CheminpResult | undefined): Balanced {
  const { equation, guesses, notes, doubts, typed } = reading;
  const coefficients = verified(system.matrix, system.positive);
  // With only one balancing, a species can be on both sides only if there is no other.
  const remarkable = typed !== undefined || coefficients.length === 2;
  return {
    kind: "balanced",
    equation,
    guesses,
    notes: remarkable
      ? [...notes, ...verdictOnTyped(typed, system), ...remarksOnUnchanged({ equation, coefficients })]
      : notes,
    doubts,
    rank: system.rank,
    nullity: 1,
    cheminpsolver: verdictOf(paper),
    coefficients,
    choice: "unique",
    why: undefined,
    solver: paper && "k" in paper ? "cheminpsolver" : "ilp",
    smallest: coefficients.slice(),
    proven: true,
    alternatives: [],
    components: [],
    componentsComplete: true,
  };
}

async function nonUnique(
  reading: Reading,
  system: FeasibleSystem,
  paper: CheminpResult | undefined,
  method: Method,
  budget: Budget,
): Promise<Balanced> {
  const { equation, guesses, doubts, typed } = reading;
  const { matrix, rank, nullity } = system;
  const { rays, complete } = extremeRays(system, MOST_COMPONENTS, budget.share(0.15));
  const preferred = method === "auto" ? await preferredLead(reading, system, budget.share(0.4)) : undefined;
  // The rest of the time is for wording the answer, and for HiGHS, which overruns its limit a little.
  const { vector: smallest, proven } = await leastSum(system, budget.share(0.6));

  const fromPaper: Vector | undefined =
    method === "paper" && paper && "k" in paper ? paper.coefficients : undefined;
  const lead: Lead = preferred?.lead ?? {
    vector: fromPaper ?? smallest,
    choice: fromPaper ? "paper" : "smallest",
  };
  const coefficients = verified(matrix, lead.vector);
  const others = independentSolutions(system, { lead: lead.vector, smallest, rays }, MOST_ALTERNATIVES);
  return {
    kind: "balanced",
    equation,
    guesses,
    notes: [
      ...reading.notes,
      ...(preferred?.notes ?? verdictOnTyped(typed, system)),
      ...remarksOnUnchanged({ equation, coefficients }),
    ],
    doubts,
    rank,
    nullity,
    cheminpsolver: verdictOf(paper),
    coefficients,
    choice: lead.choice,
    why: lead.why,
    solver: fromPaper ? "cheminpsolver" : "ilp",
    smallest: verified(matrix, smallest),
    proven,
    alternatives: others.map((vector) => verified(matrix, vector)),
    components: rays.map((vector) => verified(matrix, vector, 0)),
    componentsComplete: complete,
  };
}
