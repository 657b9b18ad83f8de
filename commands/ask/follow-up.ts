// Continues an earlier message. A follow-up that can be answered on its own takes over nothing.

import type { Budget } from "../../src/base/budget.js";
import { type Call, withValue } from "../../src/chat/call.js";
import type { Command } from "../../src/chat/command.js";
import { parseMessage } from "../../src/chat/parse.js";
import { LEXICON } from "../../src/chemistry/topics/index.js";
import { withChanges } from "../../src/reader/message/follow-up.js";
import { asSentence, itemsIn, textOf } from "../../src/reader/message/post.js";
import { wishesIn } from "../../src/reader/message/wishes.js";
import { says } from "../../src/reader/problem/cues.js";
import { asksNumber, readQuestion } from "../../src/reader/problem/question.js";
import {
  ASKS_FOR_A_UNIT,
  ASKS_FOR_THE_NEXT,
  ASKS_FOR_THE_WORKING,
  CHANGE_WORDS,
  CORRECTS_A_NUMBER,
  LEANS_ON_A_REACTION,
  ONLY_AN_ANSWER,
  STAYS_ON_THE_PROBLEM,
  WORKED_RESULT,
} from "../../src/reader/tables/messages.js";
import { OTHER_TOPICS } from "../../src/reader/tables/questions.js";
import { SIZES } from "../../src/units/kinds.js";
import { unitAt } from "../../src/units/units.js";
import { GAP, takenAs, text } from "../shared/blocks.js";
import { callOf } from "../solve/reply.js";
import { answerCall } from "./answer.js";
import { type Asked, amended, equationOf, isOk } from "./asked.js";
import { asHint, workingCallOf } from "./hint.js";
import { verdictOn } from "./marking.js";
import { answerMessage, asWished, understandingOf } from "./message.js";
import { answerTask } from "./tasks.js";

const LONGEST_FOLLOW_UP = 600;
const LONGEST_QUOTED = 60;
/** These say how an answer was shown or what was asked, and are no part of the problem. */
const NOT_DATA = ["view", "hint", "find", "method"];

interface Earlier {
  readonly call: Call;
  answer(call: Call): Promise<Asked>;
}

const dataOf = ({ values }: Call): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value && !NOT_DATA.includes(name) ? value : []))
    .join(". ");

/** A follow-up that brings nothing new: it asks for the working or a hint, or offers an answer. */
async function aboutTheSame(
  commands: readonly Command[],
  input: string,
  { call, answer }: Earlier,
  budget: Budget,
): Promise<Asked | undefined> {
  const { hint, view: _, ...values } = call.values;
  const said = wishesIn(input);
  const wishes = ONLY_AN_ANSWER.test(input.trim()) ? { ...said, text: "", attempt: input.trim() } : said;
  const wantsNext =
    hint !== undefined && (wishes.wantsHint || ASKS_FOR_THE_NEXT.test(input)) && !wishes.attempt;
  const wantsWorking = ASKS_FOR_THE_WORKING.test(input);
  const isBare = (): boolean =>
    itemsIn(wishes.text, understandingOf(commands, budget)).every(({ sentences }) =>
      sentences.every((one) => !one.isNumerical && one.kind !== "equation"),
    );
  if (!wantsNext && !wantsWorking && !((wishes.wantsHint || wishes.attempt !== undefined) && isBare()))
    return undefined;
  const earlier = await answer({ ...call, values });
  if (!isOk(earlier)) return undefined;
  if (wantsNext) return asHint(commands, earlier, Number(hint) + 1, budget);
  // Whoever is working from hints is not shown the answer with the verdict.
  if (!wantsWorking)
    return asWished(
      commands,
      earlier,
      { ...wishes, wantsHint: wishes.wantsHint || hint !== undefined },
      budget,
    );
  return withWorking(commands, earlier, budget);
}

/** A command with no steps of its own gives its whole reply. */
async function withWorking(commands: readonly Command[], asked: Asked, budget: Budget): Promise<Asked> {
  const working = workingCallOf(asked);
  const command = commands.find(({ name }) => name === working?.command);
  const { call, input } = asked.result;
  if (!working || !command)
    return call ? { ...(await answerCall(commands, input, call, budget)), result: asked.result } : asked;
  const { reply, result } = await command.run(working.values, budget);
  const { view: _, ...values } = working.values;
  const shown = {
    ...asked,
    reply,
    result: { ...asked.result, ...(!asked.solved && { call: working, result }) },
  };
  return {
    ...shown,
    reply: (prefix = "/") => amended(shown, {}, [], [takenAs({ ...working, values }, prefix)]).reply(prefix),
  };
}

/** A follow-up that changes a datum, asks something else of the data, or supplies what the question lacked. */
async function withMore(
  commands: readonly Command[],
  input: string,
  { call, answer }: Earlier,
  budget: Budget,
): Promise<Asked | undefined> {
  const { text: typed, ...wishes } = wishesIn(input);
  const sentences = itemsIn(typed, understandingOf(commands, budget)).flatMap((item) => item.sentences);
  const own = readQuestion(textOf(sentences), LEXICON);
  if (sentences.length === 0 || own.kind === "refused") return undefined;
  const names = Object.keys(call.values);
  const texts = withChanges(
    names.map((name) => call.values[name] ?? ""),
    own,
    LEXICON,
  );
  const changed = texts && { ...call, values: Object.fromEntries(names.map((name, i) => [name, texts[i]])) };
  const asks =
    asksNumber(own) ||
    (!changed &&
      own.statements.length > 0 &&
      own.quantities.length === 0 &&
      sentences.some(({ kind }) => kind === "ask")) ||
    understandingOf(commands, budget).isCued(own, false) ||
    /balanc/.test(own.words);
  const wished = async (asked: Asked): Promise<Asked | undefined> =>
    isOk(asked) ? ((await asWished(commands, asked, wishes, budget)) ?? asked) : undefined;
  if (!asks && changed && own.tokens.every((one) => one.kind !== "word" || CHANGE_WORDS.has(one.text)))
    return wished(await answer(changed));

  const earlier = await answer(call);
  if (!isOk(earlier) || !asks) {
    // One more amount would be one more sample, where a condition only replaces what we assumed.
    const adds = isOk(earlier)
      ? own.unread.length + own.unknownWords.length === 0 &&
        own.quantities.length > 0 &&
        own.quantities.every(({ unit }) => !SIZES.includes(unit.kind)) &&
        !changed
      : own.quantities.length + own.equations.length > 0;
    const isNew = sentences.some(({ kind }) => kind === "ask") && own.mentions.length > 0;
    const wish = call.values.find ? ` Find ${call.values.find}.` : "";
    return adds && !isNew
      ? wished(
          await answerMessage(
            commands,
            `${asSentence(dataOf(call))} ${asSentence(textOf(sentences))}${wish}`,
            budget,
          ),
        )
      : undefined;
  }
  // A new amount of a reactant takes the old one's place. In any other problem it may be a later state.
  const isReplaced = changed !== undefined && /[>→⇌]/.test(earlier.context ?? "");
  const { context = "" } = isReplaced ? await answer(changed) : earlier;
  const stem = dataOf(parseMessage(commands, context).call);
  const task = { text: textOf(sentences), stem, earlier: [], needsStem: true };
  return stem ? wished(await answerTask(commands, task, [earlier], budget)) : undefined;
}

/** The same answer in another unit. */
async function inOtherUnit(input: string, { call, answer }: Earlier): Promise<Asked | undefined> {
  const [, unit] = ASKS_FOR_A_UNIT.exec(input) ?? [];
  const { solved } = unit && unitAt(unit) ? await answer(call) : { solved: undefined };
  if (solved?.found.length !== 1) return undefined;
  const exact = callOf(solved);
  const asked = await answer(withValue(exact, "find", (exact.values.find ?? "").replace(/^\S+/, unit)));
  return isOk(asked) ? asked : undefined;
}

/** "Oops, I meant 1.67" has no unit, and takes the place of the number that has its digits. */
async function corrected(input: string, { call, answer }: Earlier): Promise<Asked | undefined> {
  const [number, other] = (CORRECTS_A_NUMBER.test(input) && input.match(/\d+(?:\.\d+)?/g)) || [];
  const digitsOf = (one: string): string => one.replace(/^[0.]+|\.|0+$/g, "");
  const [[name, typed = ""]] = Object.entries(call.values);
  const mended =
    number && !other
      ? typed.replace(/(?<![\w.])\d+(?:\.\d+)?/g, (old) =>
          digitsOf(old) === digitsOf(number) ? number : old,
        )
      : typed;
  const asked = mended === typed ? undefined : await answer(withValue(call, name, mended));
  return asked && isOk(asked) ? asked : undefined;
}

/** For a follow-up that we cannot read, and that is plainly about the problem: its working, with any result that it gives marked. */
async function again(
  commands: readonly Command[],
  input: string,
  { call, answer }: Earlier,
  budget: Budget,
): Promise<Asked | undefined> {
  const own = readQuestion(
    input.replace(/\d[\d.]*(?![\d.]*[A-Z(])/g, (number, at) =>
      /[A-Za-z)]/.test(input[at - 1] ?? "") ? number : "",
    ),
    LEXICON,
  );
  if (
    !STAYS_ON_THE_PROBLEM.test(input) ||
    call.values.hint ||
    own.kind === "refused" ||
    asksNumber(own) ||
    own.equations.length > 0
  )
    return undefined;
  const earlier = await answer(call);
  const known = `${earlier.context} ${equationOf(earlier)}`;
  const isOther = OTHER_TOPICS.some(([words, topic]) => topic !== "explanations" && says(own, words));
  if (!isOk(earlier) || isOther || own.mentions.some(({ species }) => !known.includes(species.formula)))
    return undefined;
  const worked = await withWorking(commands, earlier, budget);
  const verdict = verdictOn(earlier, WORKED_RESULT.exec(input)?.[1] ?? "");
  const opening = verdict?.blocks ?? [
    text("I could not follow all of that, so here is the problem worked through."),
  ];
  // It was no sure request, so a reply that only pings us does not get it.
  return { ...amended(worked, verdict ? { correct: verdict.correct } : {}, [...opening, GAP]), context: "" };
}

/** `ask` is the command itself, which an earlier message that names no command was for. */
export async function answerAfter(
  commands: readonly Command[],
  ask: Command,
  input: string,
  after: string,
  budget: Budget,
): Promise<Asked> {
  const alone = await answerMessage(commands, input, budget);
  const leans = LEANS_ON_A_REACTION.test(input) && /[>→⇌]/.test(after) && !equationOf(alone);
  const isComplete = isOk(alone) && alone.result.call !== undefined && !leans;
  if (isComplete || input.length > LONGEST_FOLLOW_UP || alone.result.status === "infeasible") return alone;
  const earlier: Earlier = {
    call: parseMessage([...commands, ask], after).call,
    answer: (call) =>
      call.command === ask.name
        ? answerMessage(commands, call.values.question ?? "", budget)
        : answerCall(commands, input, call, budget),
  };
  const followed =
    (await aboutTheSame(commands, input, earlier, budget)) ??
    (await inOtherUnit(input, earlier)) ??
    (await withMore(commands, input, earlier, budget)) ??
    (await corrected(input, earlier)) ??
    (await again(commands, input, earlier, budget));
  if (!followed) return alone;
  const data = dataOf(earlier.call).replace(/\s+/g, " ");
  const quoted = data.length > LONGEST_QUOTED ? `${data.slice(0, LONGEST_QUOTED - 1)}…` : data;
  return amended(followed, { input }, [], [text(`Following on from “${quoted}”`, "aside")]);
}
