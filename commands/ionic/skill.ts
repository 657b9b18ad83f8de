import type { Picked, Skill } from "../../src/chat/skill.js";
import type { IonicAnswer } from "../../src/chemistry/ionic/result.js";
import { says } from "../../src/reader/problem/cues.js";
import { equationIn, reactantsIn } from "../../src/reader/problem/reaction.js";
import { pickEquation } from "../shared/skills.js";

export const ionicSkill: Skill = {
  cue: /(?:(?:net|complete|total|full) )?ionic(?: equation| eqn| reaction)?(?! (?:compound|formula))|spectators?(?: ions?)?/,
  plan(question) {
    const reactants = reactantsIn(question);
    const equation = equationIn(question)?.text ?? (reactants.length > 1 ? reactants.join(" + ") : undefined);
    const field =
      says(question, /(?:complete|total|full) ionic/) && !says(question, /net/) ? "complete" : "net";
    const pick = (result: IonicAnswer): Picked | undefined =>
      says(question, /spectators?/)
        ? undefined
        : pickEquation({ ...result, equation: result[field] ?? undefined });
    return equation === undefined
      ? undefined
      : { values: { equation }, used: question.equation ? [] : question.mentions, pick };
  },
};
