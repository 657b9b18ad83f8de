// The work of a gas that expands against a steady pressure.

import type { Law } from "../../problem/fact.js";
import { type Constant, product, term, total } from "../../problem/laws.js";
import { Body, ofProblem, type Property } from "../../problem/slot.js";
import type { Question } from "../../reader/problem/question.js";
import { isAny, restated, saidIn, withUnread } from "./restate.js";
import { overall, type Scene, type Topic } from "./topic.js";

const WORK = ofProblem({
  name: "work",
  symbol: "w",
  kind: "energy",
  unit: "J",
  isSigned: true,
  signs: ["the gas does work", "work is done on the gas"],
});
const OPPOSING = ofProblem({ name: "external pressure", symbol: "P", kind: "pressure", unit: "atm" });
const [BEFORE, AFTER] = ["before", "after"].map((when, i) =>
  ofProblem({ name: `volume ${when}`, symbol: `V${"₁₂"[i]}`, kind: "volume", unit: "L" }),
);
const GROWTH: Property = {
  name: "change in volume",
  symbol: "ΔV",
  kind: "volume",
  unit: "L",
  isSigned: true,
};

/** The sign is that of a system which loses the energy that it spends on expanding. */
const IN_JOULES: Constant = {
  value: -101.325,
  symbol: "(−101.3 J/(L·atm))",
  shown: ["(−101.3 J/(L·atm))"],
  dimension: { energy: 1, volume: -1, pressure: -1 },
};

function lawsOf(scene: Scene): Law[] {
  const [work, pressure, before, after] = [WORK, OPPOSING, BEFORE, AFTER].map((one) => overall(scene, one));
  const growth = new Body([]).slot(GROWTH);
  return [
    total(GROWTH.name, after, [before, growth]),
    product("work of expansion", [term(work, { unit: "J" })], [pressure, growth, IN_JOULES]),
  ];
}

function refined(question: Question): Question {
  const volumes = saidIn(question).filter(({ kind }) => kind === "volume");
  if (!saidIn(question).some((said) => isAny(said, WORK) && said.datum.asked) || volumes.length !== 2)
    return question;
  // Against a pressure that follows the gas's own, the work is a logarithm.
  const [reversible] = /\b(?:reversibl|isotherm|adiabat)\w+/i.exec(question.text) ?? [];
  if (reversible) return withUnread(question, reversible);
  const first = volumes.find(({ before }) => /\bfrom $/.test(before)) ?? volumes[0];
  return restated(question, (said) => {
    if (said.kind === "volume") return said.datum === first.datum ? BEFORE : AFTER;
    if (said.kind === "energy" && said.datum.asked && !isAny(said, WORK)) return "dropped";
    return said.kind === "pressure" ? OPPOSING : undefined;
  });
}

export const work: Topic = {
  name: "work of expansion",
  properties: [WORK, OPPOSING, BEFORE, AFTER],
  wording: {
    cue: {
      test: (text) => /\b(?:the|much) work\b/i.test(text) && /\b(?:expan|contract|compress)/i.test(text),
    },
    spellings: [[/\bhow much work/gi, "what work"]],
    refined,
  },
  predictsNothing: true,
  laws: lawsOf,
  askable: (scene) => [OPPOSING, BEFORE, AFTER].map((one) => overall(scene, one)),
  examples: [["Find the work when a gas expands from 2.0 L to 5.0 L against 1.5 atm.", -0.456, "kJ"]],
};
