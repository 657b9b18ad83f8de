// What the skills of several commands share.

import type { Answered, Picked, Plan, Skill } from "../../src/chat/skill.js";
import type { Cue } from "../../src/reader/problem/cues.js";
import { equationIn } from "../../src/reader/problem/reaction.js";

export function pickEquation(result: Answered & { readonly equation?: string }): Picked | undefined {
  return result.equation ? { answer: { equation: result.equation } } : undefined;
}

/** A skill that hands the question's equation to its command. */
export function onEquation(cue: Cue | undefined, pick: Plan["pick"] = pickEquation): Skill {
  return {
    cue,
    plan(question) {
      const stated = equationIn(question);
      return stated && { values: { equation: stated.text }, used: stated.used, pick };
    },
  };
}
