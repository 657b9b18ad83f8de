import { defineCommand } from "../src/chat/command.js";
import { checkText } from "../src/chemistry/check/check.js";
import { checkResult } from "../src/chemistry/check/result.js";
import { onEquation } from "./ask/reaction.js";
import { unansweredReply } from "./shared/unanswered.js";
import { markedReply, withFixButton } from "./shared/wording.js";

const checkSkill = onEquation(
  /is (?:(?:this|the|my) (?:equation|reaction|answer)(?: #)?|this|it|#) ?(?:already |correctly |properly )?(?:balanced|correct|right|ok(?:ay)?)|(?:check|mark)(?: my| this| if| whether)?|did i (?:get|do|balance)|am i right|# (?:is )?(?:un|not )balanced|wrong with/,
  () => undefined,
);

export const checkCommand = defineCommand({
  name: "check",
  summary: "Mark your own coefficients, without spoilers",
  options: { equation: { summary: "The equation with your coefficients", required: true } },
  examples: ["2Fe + O2 -> Fe2O3"],
  skills: [checkSkill],
  run({ equation }, budget) {
    const outcome = checkText(equation, budget);
    return {
      result: checkResult(equation, outcome),
      reply: () =>
        outcome.kind === "marked"
          ? withFixButton(markedReply(outcome), outcome, { command: "check", values: { equation } })
          : unansweredReply(outcome, { command: "check", values: { equation } }),
    };
  },
});
