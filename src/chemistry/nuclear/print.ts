import type { Style } from "../../notation/print.js";
import { lowered, raised } from "../../reader/kinds/scripts.js";
import { nameOf } from "../../reader/nuclear/nuclide.js";
import { type Particle, SYMBOLS } from "../../reader/nuclear/tables.js";
import type { NuclearTerm } from "../../reader/nuclear/term.js";
import { joinedSides, type Printed } from "../kinds/outcome.js";

export type Shown = Omit<NuclearTerm, "isSurelyNuclear">;

/** `^{238}_{92}U` or `²³⁸₉₂U`. Both read back. */
export function printParticle(term: Shown, style: Style): string {
  const { particle } = term;
  const { massNumber, atomicNumber } = particle ?? term;
  const symbol =
    particle?.symbol ?? (massNumber === undefined ? SYMBOLS[(atomicNumber ?? 0) - 1] : undefined) ?? "X";
  if (massNumber === 0 && atomicNumber === 0 && particle) return symbol;
  const high = massNumber === undefined ? "" : `${massNumber}${particle?.isExcited ? "m" : ""}`;
  const low = `${massNumber === 0 && atomicNumber === 1 ? "+" : ""}${atomicNumber ?? ""}`;
  if (style === "pretty") return raised(high) + lowered(low) + symbol;
  return `${high && `^{${high}}`}${low && `_{${low}}`}${symbol}`;
}

export function printNuclear(terms: readonly Shown[], reactantCount: number, showsOnes = false): Printed {
  const inStyle = (style: Style, arrow: string): string => {
    const printed = terms.map(({ count, ...term }) => {
      const shown = count === "asked" ? "?" : count === 1 && !showsOnes ? undefined : count;
      return `${shown ? `${shown} ` : ""}${printParticle(term, style)}`;
    });
    return joinedSides(printed, reactantCount, arrow);
  };
  return { plain: inStyle("plain", "->"), pretty: inStyle("pretty", "→") };
}

/** "thorium-234", "an alpha particle" or "3 neutrons". */
export function inWords(particle: Particle, count: number): string {
  const name = nameOf(particle);
  if (count > 1) return particle.name ? `${count} ${name}s` : `${count} nuclei of ${name}`;
  return particle.name ? `${/^[aeiou]/.test(name) ? "an" : "a"} ${name}` : name;
}
