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
    function pick(result: IonicAnswer): Picked {
      const own = pickEquation({ ...result, equation: result[field] ?? undefined });
      if (!says(question, /spectators?/)) return { ...own };
      const ions = result.spectators.map((ion) => ({ formula: ion.replace(/\(aq\)$/, "") }));
      return {
        answers: [
          ...(own?.answer && says(question, /(?:net|complete|total|full) ionic|ionic equation/)
            ? [own.answer]
            : []),
          ...ions,
        ],
      };
    }
    return equation === undefined
      ? undefined
      : { values: { equation }, used: question.equation ? [] : question.mentions, pick };
  },
};
