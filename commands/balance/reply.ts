import type { Block, Button, Reply } from "../../src/chat/reply.js";
import type { Balanced, Method } from "../../src/chemistry/balance/outcome.js";
import { onBothSides } from "../../src/chemistry/balance/unchanged.js";
import { tally } from "../../src/chemistry/shared/matrix.js";
import { findSubstance, productsOf, reactantsOf, type Species } from "../../src/notation/equation.js";
import { type Phrase, say } from "../../src/notation/phrase.js";
import { isPlaceholder } from "../../src/notation/tables/elements.js";
import { hasPlaceholders } from "../../src/reader/reading.js";
import { equationBlock, GAP, hasStructures, skeletonOf, structuresLine, text } from "../shared/blocks.js";
import { remarks, tallyTable } from "../shared/wording.js";
import { drawReaction } from "./drawing.js";

export const VIEWS = ["atoms", "alternatives", "picture"] as const;

/** Buttons to other commands, which carry the equation as this text. */
export type Details = (outcome: Balanced, equation: string) => Button[];

/** What the first reply shows of a non-unique equation, so that it fits a phone. The rest is behind a button. */
const FIRST_REPLY = { alternatives: 2, components: 3, species: 12 };
const LONGEST_PICTURED = 2000;

export function balancedReply(
  outcome: Balanced,
  method: Method | undefined,
  view: (typeof VIEWS)[number] | undefined,
  details: Details,
): Reply {
  const lead = equationBlock(outcome, "lead");
  const printed = lead.text;
  switch (view) {
    case "atoms":
      return { blocks: [lead, tallyTable(tally(outcome.equation, outcome.coefficients))] };
    case "alternatives":
      return { blocks: [lead, text(verdict(outcome)), ...others(outcome, Infinity, Infinity)] };
    case "picture":
      return {
        blocks:
          printed.length <= LONGEST_PICTURED
            ? [
                {
                  kind: "image",
                  text: printed,
                  ...(hasStructures(outcome.equation) && { svg: drawReaction(outcome) }),
                },
              ]
            : [lead, text("This is too long to draw.")],
      };
    case undefined: {
      const { conditions, species } = outcome.equation;
      const brief =
        species.length <= FIRST_REPLY.species && !onlyBystandersVary(outcome) && !isElementaryStep(outcome);
      const blocks = [
        lead,
        text(verdict(outcome)),
        ...(conditions.length > 0 ? [text(`Conditions: ${conditions.join(", ")}`)] : []),
        ...remarks(outcome),
        ...structuresLine(outcome.equation),

        ...(brief
          ? others(
              outcome,
              FIRST_REPLY.alternatives,
              outcome.choice === "textbook" ? 0 : FIRST_REPLY.components,
            )
          : []),
      ];
      return { blocks, buttons: buttons(outcome, method, printed, details) };
    }
  }
}

/** Whether its only freedom is the amount of what stands on both sides. */
function onlyBystandersVary({ equation, nullity }: Balanced): boolean {
  return nullity > 1 && onBothSides(equation).length === nullity - 1;
}

/** "H + H + M → H₂ + M" lists what collides, one at a time, so its other balancings mean nothing. */
function isElementaryStep({ equation, coefficients, nullity }: Balanced): boolean {
  const repeats = (side: readonly Species[]): boolean => side.some((one) => findSubstance(side, one) !== one);
  const hasThirdBody = onBothSides(equation).some(([j]) => equation.species[j].elements.every(isPlaceholder));
  return (
    nullity > 1 &&
    coefficients.every((value) => value === 1n) &&
    (hasThirdBody || repeats(reactantsOf(equation)) || repeats(productsOf(equation)))
  );
}

function verdict(outcome: Balanced): Phrase {
  if (isElementaryStep(outcome)) return say`It is balanced as written.`;
  const { choice, why = [], proven, cheminpsolver } = outcome;
  switch (choice) {
    case "unique":
      return say`This is the only way to balance it.`;
    case "textbook":
      return say`It balances in many ways, and this is the textbook one. ${why}`;
    case "given":
      return why.length > 0
        ? say`It balances in many ways. ${why}`
        : say`It balances in many ways, and this one is yours.`;
    case "paper":
      return say`It balances in many ways. This one is cheminpsolver's, with k = ${cheminpsolver && "k" in cheminpsolver ? cheminpsolver.k : 1}.`;
    case "smallest":
      if (!proven)
        return say`It balances in many ways. This one is valid, but I could not prove in time that it is the smallest.`;
      if (onlyBystandersVary(outcome))
        return say`Apart from what is on both sides, this is the only way to balance it.`;
      return say`It balances in many ways, and the real ratio depends on the conditions. This is the smallest.`;
  }
}

function others(outcome: Balanced, mostAlternatives: number, mostComponents: number): Block[] {
  const { equation, nullity, alternatives, components, componentsComplete: complete } = outcome;
  function section(title: string, vectors: Balanced["components"], most: number, total: number): Block[] {
    const shown = vectors.slice(0, most);
    if (shown.length === 0) return [];
    const heading = total > shown.length ? `${title} (${shown.length} of ${total}):` : `${title}:`;
    return [
      GAP,
      text(heading, "aside"),
      ...shown.map((coefficients) => equationBlock({ equation, coefficients })),
    ];
  }

  return [
    ...section(
      nullity > 2 ? "Other independent balancings" : "Another independent balancing",
      alternatives,
      mostAlternatives,
      nullity - 1,
    ),
    ...section(
      complete ? "It is a mix of these simpler reactions" : "Some simpler reactions inside it",
      components,
      mostComponents,
      complete ? components.length : 0,
    ),
  ];
}

function buttons(outcome: Balanced, method: Method | undefined, printed: string, details: Details): Button[] {
  // The skeleton gives the same lead again, unless the user's own coefficients chose it.
  const own = outcome.coefficients.every((value) => value === 1n) ? `1 ${printed}` : printed;
  const equation =
    outcome.choice === "given" && !hasStructures(outcome.equation) ? own : skeletonOf(outcome.equation);
  const detail = (label: string, view: (typeof VIEWS)[number]): Button => ({
    label,
    call: { command: "balance", values: { equation, method, view } },
  });
  const worked = outcome.nullity > 1 && method !== undefined && method !== "auto" ? own : equation;
  return [
    { label: "Steps", call: { command: "steps", values: { equation: worked } } },
    detail("Atom count", "atoms"),
    ...(outcome.nullity > 1 && !isElementaryStep(outcome) ? [detail("All balancings", "alternatives")] : []),
    ...(printed.length <= LONGEST_PICTURED ? [detail("Picture", "picture")] : []),
    ...(hasPlaceholders(outcome) || outcome.doubts.some(({ code }) => code === "formula")
      ? []
      : details(outcome, worked)),
  ];
}
