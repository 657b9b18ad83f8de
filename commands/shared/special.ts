// The replies to a general or a nuclear equation.

import type { Call } from "../../src/chat/call.js";
import type { Block, Button, Reply } from "../../src/chat/reply.js";
import type { Count, NoSolution, Solution, Special } from "../../src/chemistry/kinds/outcome.js";
import { listed, say } from "../../src/notation/phrase.js";
import { text } from "./blocks.js";
import { hintReply } from "./hints.js";
import { remarks } from "./wording.js";

const leadOf = ({ equation }: Solution): Block => ({ kind: "equation", text: equation.pretty, tone: "lead" });

const remarksOn = (outcome: Special): Block[] => [
  ...remarks(outcome),
  ...(outcome.onTyped ? [text(outcome.onTyped)] : []),
];

function table(tally: readonly Count[]): Block {
  const rows = tally.map(({ element, left, right }) => [
    element,
    `${left}`,
    `${right}`,
    left === right ? "✓" : "✗",
  ]);
  return { kind: "table", rows: [["", "left", "right", ""], ...rows] };
}

function unsolvedReply(outcome: Special, { code, message }: NoSolution): Reply {
  const lead = code === "many-balancings" ? [] : [text("This cannot be balanced as written.", "lead")];
  return { blocks: [...lead, text(message), ...remarksOn(outcome)] };
}

export function specialReply(outcome: Special, view: string | undefined): Reply {
  const { answer, conditions, question: equation, kind } = outcome;
  if (answer.kind === "none") return unsolvedReply(outcome, answer);
  if (view === "atoms") return { blocks: [leadOf(answer), table(answer.tally)] };
  if (view === "picture") return { blocks: [{ kind: "image", text: answer.drawn }] };
  // The answer stands in the message, so that a button can point at it however long it is.
  const detail = (label: string, shown: string): Button => ({
    label,
    call: { command: "balance", values: { equation: answer.equation.pretty, view: shown } },
  });
  return {
    blocks: [
      leadOf(answer),
      text(answer.verdict),
      ...(conditions.length > 0
        ? [text(`${kind === "nuclear" ? "Not counted" : "Conditions"}: ${conditions.join(", ")}`)]
        : []),
      ...remarksOn(outcome),
    ],
    buttons: [
      { label: "Steps", call: { command: "steps", values: { equation } } },
      ...(kind === "general" ? [detail("Atom count", "atoms")] : []),
      detail("Picture", "picture"),
    ],
  };
}

export function specialStepsReply(
  outcome: Special,
  hint: string | undefined,
  call: Call,
  prefix: string,
): Reply {
  const { answer } = outcome;
  if (answer.kind === "none") return unsolvedReply(outcome, answer);
  const steps = answer.steps.map((step, i) => text(hint ? step : `${i + 1}. ${step}`));
  // The first two steps set the sums up, and the third finishes them.
  if (hint)
    return hintReply(
      steps.slice(0, 2).map((step) => [step]),
      hint,
      call,
      prefix,
    );
  return {
    blocks: [text(`Balancing by ${answer.method}`, "lead"), ...remarks(outcome), ...steps, leadOf(answer)],
  };
}

export function specialMarkedReply(outcome: Special): Reply {
  const { equation, correct, lowestTerms, tally, hint } = outcome.attempt;
  const off = tally.filter(({ left, right }) => left !== right).map(({ element }) => element);
  const fault = off.length > 0 ? say`: ${listed(off)} ${off.length > 1 ? "are" : "is"} off` : [];
  const verdict = !correct
    ? say`Not balanced yet${fault}.`
    : lowestTerms
      ? "Right! It is balanced."
      : "Balanced, but not in lowest whole terms.";
  const evidence: Block = correct ? { kind: "equation", text: equation.pretty } : table(tally);
  return { blocks: [text(verdict, "lead"), evidence, ...(hint ? [text(hint)] : []), ...remarks(outcome)] };
}
