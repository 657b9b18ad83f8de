// Lays the structures of a reaction out in rows that a phone can show.
import { pack } from "../../src/chat/render/layout.js";
import type { BalancedReaction } from "../../src/chemistry/balance/outcome.js";
import type { Species } from "../../src/notation/equation.js";
import { printSpecies } from "../../src/notation/print.js";
import { reagentOf } from "../../src/substances/lab/reagents.js";
import { drawMolecule } from "../../src/substances/lab/structures.js";

interface Figure {
  readonly width: number;
  readonly height: number;
  /** Draws it with its top left corner there. */
  at(x: number, y: number): string;
}

const BOND_LENGTH = 34;
const FONT_SIZE = 26;
const [MARGIN, SPACING, ROW_WIDTH] = [24, 14, 760];
const [INK, COEFFICIENT] = ["#1b1f24", "#0b57d0"];

/** Only our own signs, and formulas that have been parsed, come here. So there is nothing to escape. */
function label(text: string, fill = INK): Figure {
  const width = [...text].length * FONT_SIZE * 0.72;
  return {
    width,
    height: FONT_SIZE,
    at: (x, y) =>
      `<text x="${x + width / 2}" y="${y + FONT_SIZE * 0.85}" text-anchor="middle" font-size="${FONT_SIZE}" fill="${fill}">${text}</text>`,
  };
}

/** A molecule of one heavy atom is clearer as its formula. */
function figureOf(one: Species): Figure {
  const smiles = one.structure ?? reagentOf(one)?.smiles;
  const heavyAtoms = one.elements.reduce(
    (total, symbol, i) => total + (symbol === "H" ? 0 : Number(one.counts[i])),
    0,
  );
  const isWorthDrawing = one.structure
    ? heavyAtoms > 1
    : heavyAtoms > 1 && one.elements.includes("C") && !smiles?.includes(".");
  const svg = smiles && isWorthDrawing ? drawMolecule(smiles, BOND_LENGTH) : undefined;
  const [, width, height] = /viewBox='0 0 (\d+) (\d+)'/.exec(svg ?? "") ?? [];
  if (!svg || !width) return label(printSpecies(one, "pretty"));
  const paths = svg.slice(svg.indexOf(">", svg.indexOf("viewBox")) + 1, svg.lastIndexOf("</svg>"));
  return {
    width: Number(width),
    height: Number(height),
    at: (x, y) => `<g transform="translate(${x} ${y})">${paths}</g>`,
  };
}

function sideBySide(figures: readonly Figure[]): Figure {
  const height = Math.max(...figures.map((figure) => figure.height));
  const widthOf = (some: readonly Figure[]): number =>
    some.reduce((total, { width }) => total + width + SPACING, 0);
  return {
    width: widthOf(figures) - SPACING,
    height,
    at: (x, y) =>
      figures
        .map((figure, i) => figure.at(x + widthOf(figures.slice(0, i)), y + (height - figure.height) / 2))
        .join(""),
  };
}

export function drawReaction({ equation, coefficients }: BalancedReaction): string {
  const terms = equation.species.map((one, j) =>
    sideBySide([
      ...(j === 0 ? [] : [label(j !== equation.reactantCount ? "+" : equation.reversible ? "⇌" : "⟶")]),
      ...(coefficients[j] === 1n ? [] : [label(`${coefficients[j]}`, COEFFICIENT)]),
      figureOf(one),
    ]),
  );
  const sides =
    sideBySide(terms).width <= ROW_WIDTH
      ? [terms]
      : [terms.slice(0, equation.reactantCount), terms.slice(equation.reactantCount)];
  const rows = sides.flatMap((side) => pack(side, ROW_WIDTH, ({ width }) => width + SPACING)).map(sideBySide);
  const top = (i: number): number =>
    rows.slice(0, i).reduce((total, { height }) => total + height + MARGIN, MARGIN);
  const [width, height] = [Math.max(...rows.map((row) => row.width)) + 2 * MARGIN, top(rows.length)];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(width)}" height="${Math.ceil(height)}" font-family="sans-serif">${rows.map((row, i) => row.at(MARGIN, top(i))).join("")}</svg>`;
}
