// The four patterns of equation that can draw a doubt. They go by where the free elements stand, and know no chemistry.

import { type Equation, isFreeElement, type Species } from "../../../notation/equation.js";

export type Pattern =
  /** AB → A + B. */
  | { readonly kind: "splitting"; readonly whole: Species }
  /** A + B → AB. */
  | { readonly kind: "union"; readonly symbols: readonly string[]; readonly made: Species }
  /** A + BC → AC + B. The agent and what it frees are symbols. */
  | { readonly kind: "displacement"; readonly agent: string; readonly freed: string; readonly made: Species }
  /** AB + CD → AD + CB. */
  | { readonly kind: "exchange" };

export function patternOf({ species, reactantCount }: Equation): Pattern | undefined {
  const { 0: a, 1: b, 2: c, 3: d } = species;
  if (species.length === 3 && reactantCount === 1)
    return isFreeElement(b) && isFreeElement(c) ? { kind: "splitting", whole: a } : undefined;
  if (species.length === 3 && reactantCount === 2)
    return isFreeElement(a) && isFreeElement(b)
      ? { kind: "union", symbols: [a.elements[0], b.elements[0]], made: c }
      : undefined;
  if (species.length !== 4 || reactantCount !== 2) return undefined;
  if (!species.some(isFreeElement)) return { kind: "exchange" };
  if (isFreeElement(a) === isFreeElement(b) || isFreeElement(c) === isFreeElement(d)) return undefined;
  const [agent] = (isFreeElement(a) ? a : b).elements;
  const [freed] = (isFreeElement(c) ? c : d).elements;
  return { kind: "displacement", agent, freed, made: isFreeElement(c) ? d : c };
}
