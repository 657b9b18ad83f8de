import type { Budget } from "../../src/base/budget.js";
import { type Answer, defineCommand } from "../../src/chat/command.js";
import type { Button, Reply } from "../../src/chat/reply.js";
import { balanceText } from "../../src/chemistry/balance/balance.js";
import { balanceResult } from "../../src/chemistry/balance/result.js";
import { checkResult } from "../../src/chemistry/check/result.js";
import { hintOn, markAttempt } from "../../src/chemistry/practice/attempt.js";
import { TOPICS } from "../../src/chemistry/practice/generate.js";
import { LEVELS, type Problem, pickProblem } from "../../src/chemistry/practice/problems.js";
import { practiceResult } from "../../src/chemistry/practice/result.js";
import { printPhrase } from "../../src/notation/phrase.js";
import { equationBlock, skeletonOf, text } from "../shared/blocks.js";
import { unansweredReply } from "../shared/unanswered.js";
import { markedReply } from "../shared/wording.js";
import { practiceSkill } from "./skill.js";

export const practiceCommand = defineCommand({
  name: "practice",
  summary: "Get an equation to balance yourself",
  options: {
    topic: { summary: "The kind of reaction", choices: TOPICS },
    level: { summary: "How hard", choices: LEVELS },
    problem: { summary: "A problem that was set, to answer or see more of", hidden: true },
    answer: { summary: "The coefficients in order, or the equation", hidden: true },
    show: { summary: "What to show of the problem", choices: ["hint", "solution"], hidden: true },
  },
  examples: ["combustion level:easy"],
  skills: [practiceSkill],
  run({ topic, level, problem, answer, show }, budget) {
    if (problem !== undefined) return followUp(problem, answer, show === "solution", budget);
    const picked = pickProblem(topic, level);
    return { result: practiceResult(topic ?? "", picked), reply: () => problemReply(picked) };
  },
});

/** The buttons carry the problem itself, so they outlive any restart, and any change to the list of problems. */
function buttonsFor(problem: string): Button[] {
  const call = (show?: string): Button["call"] => ({ command: "practice", values: { problem, show } });
  return [
    { label: "Answer", call: call(), ask: "answer" },
    { label: "Hint", call: call("hint") },
    { label: "Reveal", call: call("solution") },
  ];
}

function problemReply({ equation, topic, level }: Problem): Reply {
  return {
    blocks: [text(`Balance this (${topic}, ${level}):`), equationBlock({ equation }, "lead")],
    buttons: [
      ...buttonsFor(skeletonOf(equation)),
      { label: "Another", call: { command: "practice", values: { topic, level } } },
    ],
  };
}

async function followUp(
  problem: string,
  answer: string | undefined,
  reveal: boolean,
  budget: Budget,
): Promise<Answer> {
  const solved = await balanceText(problem, "auto", budget);
  const call = { command: "practice", values: { problem, answer } };
  const result = balanceResult(problem, solved);
  if (solved.kind !== "balanced") return { result, reply: () => unansweredReply(solved, call, "problem") };
  if (reveal) {
    const steps = {
      label: "Steps",
      call: { command: "steps", values: { equation: skeletonOf(solved.equation) } },
    };
    return {
      result,
      reply: () => ({ blocks: [equationBlock(solved, "lead")], buttons: [steps], private: true }),
    };
  }

  const tryAgain = ({ blocks }: Reply): Reply => ({
    blocks: [...blocks, text("The problem:", "aside"), equationBlock({ equation: solved.equation })],
    buttons: buttonsFor(skeletonOf(solved.equation)),
    private: true,
  });
  if (answer === undefined) {
    const hint = hintOn(solved);
    const hinted = { input: problem, status: "ok" as const, hint: printPhrase(hint) };
    return { result: hinted, reply: () => tryAgain({ blocks: [text(hint)] }) };
  }
  const marked = markAttempt(solved.equation, answer, budget);
  function reply(): Reply {
    if (marked.kind === "refused") return tryAgain(unansweredReply(marked, call, "answer"));
    return marked.lowestTerms ? { ...markedReply(marked), private: true } : tryAgain(markedReply(marked));
  }
  return { result: checkResult(answer, marked), reply };
}
