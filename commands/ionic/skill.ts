import type { Picked, Skill } from "../../src/chat/skill.js";
import type { IonicAnswer } from "../../src/chemistry/ionic/result.js";
import { says } from "../../src/reader/problem/cues.js";
import { equationIn, reactantsIn } from "../../src/reader/problem/reaction.js";
import { pickEquation } from "../shared/skills.js";

const FORMS = [
  ["molecular", /molecular|formula equation/],
  ["complete", /(?:complete|total|full)(?=,| ionic| and)/],
  ["net", /net|(?<!(?:complete|total|full) )ionic equation/],
] as const;

export const ionicSkill: Skill = {
  cue: /(?:(?:net|complete|total|full) )?ionic(?: equation| eqn| reaction)?(?! (?:compound|formula))|spectators?(?: ions?)?/,
  plan(question) {
    const reactants = reactantsIn(question);
    const equation = equationIn(question)?.text ?? (reactants.length > 1 ? reactants.join(" + ") : undefined);
    const forms = FORMS.filter(([, words]) => says(question, words)).map(([form]) => form);
    function pick(result: IonicAnswer): Picked {
      const asksSpectators = says(question, /spectators?/);
      const wanted = forms.length > 0 || asksSpectators ? forms : (["net"] as const);
      const equations = wanted.flatMap(
        (form) => pickEquation({ ...result, equation: result[form] ?? undefined })?.answer ?? [],
      );
      const ions = asksSpectators
        ? result.spectators.map((ion) => ({ formula: ion.replace(/\(aq\)$/, "") }))
        : [];
      return { answer: asksSpectators ? undefined : equations.at(-1), answers: [...equations, ...ions] };
    }
    return equation === undefined
      ? undefined
      : { values: { equation }, used: question.equation ? [] : question.mentions, pick };
  },
};
