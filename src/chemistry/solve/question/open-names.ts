// A name such as "iron chloride" fits two substances. Only an equation can say which is meant.

import { type Species, sameSubstance } from "../../../notation/equation.js";
import type { Question } from "../../../reader/problem/question.js";
import type { Name } from "../../../reader/problem/tokens.js";
import { readName } from "../../../reader/term/name.js";
import type { Reaction } from "../../topics/topic.js";

/** The name as the reactions settle it. Where they do not, it keeps its meanings and has no species. */
function settled(name: Name, reacting: readonly Species[]): Name {
  const { species, isName, text } = name;
  const meanings = isName ? readName(text).flatMap((one) => (one.rank === 0 ? one.species : [])) : [];
  const reacts = (one: Species): boolean => reacting.some((other) => sameSubstance(one, other));
  if (!species || meanings.length < 2 || reacts(species)) return name;
  return { ...name, species: meanings.find(reacts), meanings };
}

/** The question with its open names settled, or nothing if no name changes. */
export function withNamesSettled(question: Question, reactions: readonly Reaction[]): Question | undefined {
  const reacting = reactions.flatMap(({ equation }) => equation.species);
  const statements = question.statements.map((one) => {
    const name = one.name && settled(one.name, reacting);
    return name === one.name ? one : { ...one, name };
  });
  if (statements.every((one, i) => one === question.statements[i])) return undefined;
  const mentions = question.mentions.flatMap((one) => {
    const { species } = statements.find(({ name }) => name?.start === one.start)?.name ?? one;
    return species ? { ...one, species } : [];
  });
  return { ...question, statements, mentions };
}
