// Draws a titration curve, with its equivalence points and the point that was asked about.

import type { Reply } from "../../src/chat/reply.js";
import type { Curve, Point } from "../../src/chemistry/topics/acids/curve.js";
import { rounded } from "../../src/notation/figures.js";
import { type Phrase, printPhrase } from "../../src/notation/phrase.js";
import { text } from "../shared/blocks.js";

const [WIDTH, HEIGHT] = [720, 540];
const PLOT = { left: 76, right: WIDTH - 28, top: 64, bottom: HEIGHT - 76 };
const COLOURS = { ink: "#1f2328", grid: "#d8dee4", curve: "#0969da", asked: "#cf222e" };
const MOST_TICKS = 8;

const escaped = (words: string): string => words.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const label = (x: number, y: number, words: string, anchor = "middle", more = ""): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}" ${more}>${escaped(words)}</text>`;
const line = (x1: number, y1: number, x2: number, y2: number, more = `stroke="${COLOURS.grid}"`): string =>
  `<line x1="${x1.toFixed(1)}" y1="${y1.toFixed(1)}" x2="${x2.toFixed(1)}" y2="${y2.toFixed(1)}" ${more}/>`;

/** Round numbers from zero up to `most`. */
function ticksTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / MOST_TICKS));
  const step = power * ([1, 2, 5].find((one) => most / (one * power) <= MOST_TICKS) ?? 10);
  return Array.from({ length: Math.floor(most / step + 1e-9) + 1 }, (_, i) =>
    Number((i * step).toPrecision(6)),
  );
}

const nameOf = (name: Phrase, otherwise: string): string => printPhrase(name, "pretty") || otherwise;
const titleOf = ({ analyte, titrant }: Curve): string =>
  `${nameOf(analyte, "The sample")} titrated with ${nameOf(titrant, "the titrant")}`;
const printPoint = ([litres, pH]: Point): string => `pH ${pH.toFixed(2)} at ${rounded(1000 * litres, 3)} mL`;

function svgOf(curve: Curve): string {
  const { points, equivalences, asked } = curve;
  const { left, right, top, bottom } = PLOT;
  const [most] = points[points.length - 1];
  const all = points.map(([, pH]) => pH);
  const [low, high] = [Math.min(0, Math.floor(Math.min(...all))), Math.max(14, Math.ceil(Math.max(...all)))];
  const x = (litres: number): number => left + ((right - left) * litres) / most;
  const y = (pH: number): number => bottom - ((bottom - top) * (pH - low)) / (high - low);
  const dot = ([litres, pH]: Point, look: string): string =>
    `<circle cx="${x(litres).toFixed(1)}" cy="${y(pH).toFixed(1)}" r="7" ${look}/>`;
  // The key goes in the corner that the curve leaves free.
  const keyTop = all[0] < all[all.length - 1] ? top + 28 : bottom - 46;
  const looks = [`fill="white" stroke="${COLOURS.ink}" stroke-width="2.5"`, `fill="${COLOURS.asked}"`];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" font-family="DejaVu Sans" font-size="20" fill="${COLOURS.ink}">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    label(WIDTH / 2, 38, titleOf(curve).slice(0, 50), "middle", 'font-size="24"'),
    ...[0, 2, 4, 6, 8, 10, 12, 14].map(
      (pH) => line(left, y(pH), right, y(pH)) + label(left - 10, y(pH) + 7, `${pH}`, "end"),
    ),
    ...ticksTo(1000 * most).map(
      (mL) => line(x(mL / 1000), top, x(mL / 1000), bottom) + label(x(mL / 1000), bottom + 28, `${mL}`),
    ),
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="${COLOURS.ink}" stroke-width="2"/>`,
    label((left + right) / 2, HEIGHT - 16, `mL of ${nameOf(curve.titrant, "titrant")} added`),
    label(0, 0, "pH", "middle", `transform="translate(26 ${(top + bottom) / 2}) rotate(-90)"`),
    `<polyline points="${points.map(([litres, pH]) => `${x(litres).toFixed(1)},${y(pH).toFixed(1)}`).join(" ")}" fill="none" stroke="${COLOURS.curve}" stroke-width="4" stroke-linejoin="round"/>`,
    ...equivalences.map((point) => dot(point, looks[0])),
    dot(asked, looks[1]),
    ...["equivalence", "your point"].map(
      (words, i) =>
        `<circle cx="${left + 24}" cy="${keyTop + 28 * i - 7}" r="7" ${looks[i]}/>${label(left + 40, keyTop + 28 * i, words, "start")}`,
    ),
    "</svg>",
  ].join("");
}

export function curveReply(curve: Curve): Reply {
  const equivalence = `Equivalence: ${curve.equivalences.map(printPoint).join("; ")}.`;
  return {
    blocks: [
      text(`Your point: ${printPoint(curve.asked)}.`, "lead"),
      text(equivalence),
      { kind: "image", text: `The curve of pH against volume. ${titleOf(curve)}.`, svg: svgOf(curve) },
    ],
  };
}
