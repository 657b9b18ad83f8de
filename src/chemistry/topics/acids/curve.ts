// The pH of a solution as a strong acid or base runs into it, from the same charge balance as its one point.

import type { Phrase } from "../../../notation/phrase.js";
import { derive } from "../../../problem/derive.js";
import type { Problem } from "../../../problem/fact.js";
import type { Slot } from "../../../problem/slot.js";
import { MOLES, VOLUME } from "../amounts.js";
import { MOLARITY } from "../solutions.js";
import { asksFor, type Scene } from "../topic.js";
import { balancing } from "./balance.js";
import { balanceOf } from "./laws.js";
import { MEASURES_OF_ACIDITY } from "./properties.js";
import { type Solute, solutesOf, titrates } from "./solution.js";

export type Point = readonly [litres: number, pH: number];

export interface Curve {
  readonly analyte: Phrase;
  readonly titrant: Phrase;
  readonly points: readonly Point[];
  readonly equivalences: readonly Point[];
  /** The point that the problem is about. */
  readonly asked: Point;
}

const POINTS = 240;

/** The analyte and the titrant, if the problem pours a strong solution into one other. Of two strong ones, the later is the titrant. */
function pairIn(scene: Scene): [Solute, Solute] | undefined {
  const solutes = asksFor(scene, ...MEASURES_OF_ACIDITY) ? (solutesOf(scene) ?? []) : [];
  const isPoured = ({ of }: Solute): boolean =>
    of.data.some(({ property, measure }) => property === MOLARITY && measure);
  const pair = [solutes, solutes.toReversed()].find(
    ([one, titrant]) => titrant && titrates(titrant, one) && isPoured(titrant),
  );
  return pair?.length === 2 &&
    pair[0].of.data.some(({ property }) => property === VOLUME) &&
    pair[0].weak.length < 2
    ? [pair[0], pair[1]]
    : undefined;
}

export function curveOf(problem: Problem & { readonly scene: Scene }): Curve | undefined {
  const { scene } = problem;
  const [analyte, titrant] = pairIn(scene) ?? [];
  if (!analyte || !titrant) return undefined;
  const { balance, laws } = balanceOf([analyte, titrant], scene);
  const known = derive({ given: problem.given, laws: [...problem.laws, ...laws], wanted: [] });
  const of = (slot: Slot): number => known.get(slot)?.value ?? Number.NaN;
  const [moles, start] = [of(analyte.of.substance.slot(MOLES)), of(analyte.of.whole.slot(VOLUME))];
  const [strength, added] = [of(titrant.of.substance.slot(MOLARITY)), of(titrant.of.whole.slot(VOLUME))];
  const [own, poured] = balance.dissolved.map(({ concentration }) => concentration);
  const at = (litres: number): Point => {
    const mixed = (slot: Slot): number =>
      slot === own
        ? moles / (start + litres)
        : slot === poured
          ? (strength * litres) / (start + litres)
          : of(slot);
    return [litres, -Math.log10(balancing(balance, balance.acidity, mixed))];
  };
  const [weak] = analyte.weak;
  const protons = weak
    ? titrant.strong < 0
      ? weak.lost
      : (balance.constants.get(weak.family)?.length ?? 1) - weak.lost
    : 0;
  const steps = weak
    ? Array.from({ length: protons }, (_, i) => (i + 1) * weak.count + Math.abs(analyte.strong))
    : [Math.abs(analyte.strong)];
  const equivalences = steps.map((count) => (count * moles) / (strength * Math.abs(titrant.strong)));
  const last = Math.max(1.6 * Math.max(...equivalences), 1.1 * added);
  // The steep parts need points of their own.
  const steep = equivalences.flatMap((litres) =>
    [-3e-3, -1e-3, -1e-4, 0, 1e-4, 1e-3, 3e-3].map((off) => litres * (1 + off)),
  );
  const points = [...Array.from({ length: POINTS + 1 }, (_, i) => (last * i) / POINTS), ...steep]
    .sort((a, b) => a - b)
    .map(at);
  return points.every(([, pH]) => Number.isFinite(pH))
    ? {
        analyte: analyte.of.substance.name,
        titrant: titrant.of.substance.name,
        points,
        equivalences: equivalences.map(at),
        asked: at(added),
      }
    : undefined;
}

export const mayHaveCurve = (scene: Scene): boolean => pairIn(scene) !== undefined;
