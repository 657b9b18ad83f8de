// Answers /solve. Its items stand between semicolons, and each is an equation, a setting or one sample.

import type { Budget } from "../../../base/budget.js";
import { inOption, type Refusal, refuse, type Span, shifted, wholeOf } from "../../../notation/errors.js";
import { SURE_ARROW } from "../../../reader/tables/arrows.js";
import type { Balanced, Infeasible } from "../../balance/outcome.js";
import { balanceForAmounts } from "../../bench/reaction.js";
import { SETTINGS, topicsOf } from "../../topics/index.js";
import { MIXTURE, type Placed, type Sample, type Setup } from "../../topics/topic.js";
import { attempt, worked } from "../attempt.js";
import { faultOf } from "../faults.js";
import { asTyped, overallAmong, withSteps } from "../overall.js";
import { remarksOn, type Solved } from "../solved.js";
import { samplesIn } from "./samples.js";
import { withWishes } from "./wishes.js";

const MOST_ITEMS = 16;
const SETTING_NAMES = [MIXTURE, ...SETTINGS.map(({ name }) => name)];

/** Takes the overall data out of their items. `before` has the number of equations before each sample that was given. */
function setupOf(samples: readonly Sample[], before: readonly number[], rest: Omit<Setup, "samples">): Setup {
  const isOverall = overallAmong(
    samples.flatMap(({ data }) => data),
    rest.settings,
  );
  const overall = samples.flatMap(({ data }, i) =>
    data.filter(({ property }) => isOverall(property)).map((one): [Placed, number] => [one, before[i] ?? 0]),
  );
  const kept = samples.flatMap((one) => {
    const data = one.data.filter(({ property }) => !isOverall(property));
    return one.data.length > 0 && data.length === 0 && !one.name ? [] : { ...one, data };
  });
  return { ...rest, samples: kept, overall: withSteps(overall, rest.reactions.length) };
}

export async function solveText(
  problem: string,
  find: string | undefined,
  budget: Budget,
): Promise<Solved | Infeasible | Refusal> {
  const items = [...problem.matchAll(/[^;]*[^;\s][^;]*/g)];
  if (items.length > MOST_ITEMS)
    return refuse("too-long", `A problem may have ${MOST_ITEMS} items.`, wholeOf(problem));
  const [given, reactions, settings]: [Sample[], Balanced[], string[]] = [[], [], []];
  const [before, texts]: [number[], string[]] = [[], []];
  for (const { 0: item, index } of items) {
    const setting = SETTING_NAMES.find((name) => name === item.trim().toLowerCase());
    const read =
      setting ??
      (item.search(SURE_ARROW) >= 0 || /[→⟶⇌]/.test(item)
        ? await balanceForAmounts(item, budget)
        : samplesIn(item, given.at(-1)));
    if (typeof read === "string") settings.push(read);
    else if (Array.isArray(read)) {
      given.push(...read);
      before.push(...read.map(() => reactions.length));
    } else if (read.kind === "balanced") {
      reactions.push(read);
      texts.push(item);
    } else return read.kind === "refused" ? shifted(read, index) : read;
  }
  const whole: Span = wholeOf(problem);
  if (!find?.trim())
    return refuse(
      "missing-option",
      'Say what to find, as in find:"g CO2" or find:molality. To balance an equation, use balance.',
      whole,
    );
  const samples = withWishes(given, find);
  if (!Array.isArray(samples)) return inOption("find", samples);
  const isTopical = topicsOf(samples.flatMap(({ data }) => data)).length > 0;
  const written = isTopical ? reactions.map((one, i) => asTyped(one, texts[i])) : reactions;
  const tried = attempt(setupOf(samples, before, { reactions: written, settings }));
  if (tried.solution.kind !== "solved" || tried.problem.asks.length === 0) {
    const { code, message } =
      tried.problem.asks.length > 0
        ? faultOf(tried)
        : { code: "missing-option", message: "Say what to find, as in find:molality." };
    return refuse(code, message, whole);
  }
  const done = worked(tried, tried.solution.answers);
  return { kind: "solved", ...done, ...remarksOn(done, reactions) };
}
