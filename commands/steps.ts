import { defineCommand } from "../src/chat/command.js";
import type { Reply } from "../src/chat/reply.js";
import { stepsResult, type Worked, workOut } from "../src/chemistry/steps/steps.js";
import { say } from "../src/notation/phrase.js";
import { equationBlock, text } from "./shared/blocks.js";
import { onEquation } from "./shared/skills.js";
import { unansweredReply } from "./shared/unanswered.js";
import { EQUATION_OPTION, remarks, withFixButton } from "./shared/wording.js";

const stepsSkill = onEquation(
  /step[- ]by[- ]step|steps|show (?:me )?(?:how|(?:the |your )?work\w*)|explain|walk me|teach me|method/,
);

export const stepsCommand = defineCommand({
  name: "steps",
  summary: "Show how to balance it, step by step",
  options: { equation: EQUATION_OPTION },
  examples: ["C3H8 + O2 -> CO2 + H2O"],
  skills: [stepsSkill],
  async run({ equation }, budget) {
    const outcome = await workOut(equation, budget);
    return {
      result: stepsResult(equation, outcome),
      reply: () =>
        outcome.kind === "worked"
          ? withFixButton(workedReply(outcome), outcome.balanced, { command: "steps", values: { equation } })
          : unansweredReply(outcome, { command: "steps", values: { equation } }),
    };
  },
});

function workedReply({ balanced, method, steps }: Worked): Reply {
  const working = steps.flatMap((step, i) => {
    const shown = step.equation ?? step.working;
    return [
      text(say`${i + 1}. ${step.text}`),
      ...(shown ? [equationBlock(shown, i === steps.length - 1 ? "lead" : undefined)] : []),
    ];
  });
  return { blocks: [text(`Balancing by ${method}`, "lead"), ...remarks(balanced), ...working] };
}
