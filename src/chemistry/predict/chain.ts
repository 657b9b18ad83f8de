// An open chain of carbon atoms, read from a condensed formula such as CH3CH(OH)CH3 and printed as one.

import { countOf, type Species } from "../../notation/equation.js";
import { reagentNamed } from "../../substances/lab/reagents.js";
import { repeated } from "../../substances/salts.js";
import { CHAIN_GROUPS, CHAINS_OF_FORMULAS, USUAL_SPELLINGS } from "../../substances/tables/chains.js";

export interface Carbon {
  readonly hydrogens: number;
  /** What else it holds, besides its neighbours in the chain: `O`, `OH`, `Br`, `CH3`. */
  readonly groups: readonly string[];
}

export type Chain = readonly Carbon[];

const LONGEST = 30;
const GROUP = "OH|Cl|Br|I|F|O";
const CARBON = new RegExp(`C(?!l)(H\\d?)?((?:\\((?:CH3|OH)\\)\\d?|(?:${GROUP})\\d?)*)`, "y");
const GROUPS = new RegExp(`(CH3|${GROUP})\\)?(\\d?)`, "g");

/** With every carbon atom before what it holds, and no repeats. */
function spelledOut(formula: string): string {
  return formula
    .replace(/\((CH2|CHOH)\)(\d\d?)/g, (_, unit, times) => unit.repeat(Number(times)))
    .replace(/^C2H5/, "CH3CH2")
    .replace(/C2H5$/, "CH2CH3")
    .replace(/^\(CH3\)([23])(CH?)/, (_, count, carbon) => `CH3${carbon}${"(CH3)".repeat(count - 1)}`)
    .replace(/^(H\d?)C(?!l)/, "C$1")
    .replace(/^(HO|Cl|Br|I)(CH\d?)/, (_, group, carbon) => carbon + group.replace("HO", "OH"));
}

/** How many bonds, beyond one, join each carbon atom to the next. `undefined` if some atom cannot have four. */
export function extraBonds(chain: Chain): number[] | undefined {
  const extra: number[] = [];
  for (const [i, { hydrogens, groups }] of chain.entries()) {
    const neighbours = Number(i > 0) + Number(i < chain.length - 1);
    const held = groups.reduce((sum, group) => sum + CHAIN_GROUPS[group], hydrogens + neighbours);
    extra.push(4 - held - (extra.at(-1) ?? 0));
  }
  return extra.pop() === 0 && extra.every((count) => count >= 0 && count <= 2) ? extra : undefined;
}

function fromCondensed(formula: string): Chain | undefined {
  const text = spelledOut(formula);
  const chain: Carbon[] = [];
  for (CARBON.lastIndex = 0; CARBON.lastIndex < text.length; ) {
    const [whole, hydrogens = "", rest] = CARBON.exec(text) ?? [];
    if (!whole) return undefined;
    chain.push({
      hydrogens: hydrogens ? Number(hydrogens.slice(1) || 1) : 0,
      groups: [...rest.matchAll(GROUPS)].flatMap(([, group, count]) =>
        Array<string>(Number(count || 1)).fill(group),
      ),
    });
  }
  return chain;
}

const SMILES_GROUP = /\((=O|O|Cl|Br|I|F|C)\)|(=O|O|Cl|Br|I|F)$/g;
const SMILES_CARBON = /([=#]?)C(?!l)((?:\((?:=O|O|Cl|Br|I|F|C)\))*(?:(?:=O|O|Cl|Br|I|F)$)?)/g;
const IN_SMILES: Readonly<Record<string, string>> = { "=O": "O", O: "OH", C: "CH3" };

/** Only for an open chain whose branches are single atoms. */
function fromSmiles(smiles: string): Chain | undefined {
  const text = smiles
    .replace(/[/\\]/g, "")
    .replace(/^(O|Cl|Br|I|F)C(?!l)/, "C($1)")
    .replace(/^O=C(?!l)/, "C(=O)");
  const atoms = [...text.matchAll(SMILES_CARBON)];
  if (atoms.map(([whole]) => whole).join("") !== text) return undefined;
  const orders = atoms.map(([, bond], i) => (i === 0 ? 0 : bond === "#" ? 3 : bond === "=" ? 2 : 1));
  return atoms.map(([, , rest], i) => {
    const groups = [...rest.matchAll(SMILES_GROUP)].map(
      ([, inner, last]) => IN_SMILES[inner ?? last] ?? inner ?? last,
    );
    const held = groups.reduce((sum, group) => sum + CHAIN_GROUPS[group], orders[i] + (orders[i + 1] ?? 0));
    return { hydrogens: 4 - held, groups };
  });
}

/** A methyl branch on an end of the chain is that end. */
function straightened(chain: Chain): Chain {
  const extended = (some: Chain): Chain =>
    some[0].groups.includes("CH3")
      ? [{ hydrogens: 3, groups: [] }, ...changed(some, 0, 0, undefined, "CH3")]
      : some;
  return extended(extended(chain).toReversed()).toReversed();
}

/** Its structure, if a condensed formula, a name or a SMILES gave one, or its formula allows only one that is common. */
export function chainOf(one: Species): Chain | undefined {
  if (one.charge !== 0 || !one.elements.includes("C") || countOf(one, "C").compare(LONGEST) > 0)
    return undefined;
  const smiles = one.structure ?? (one.reagent && reagentNamed(one.reagent)?.smiles);
  const chain = smiles ? fromSmiles(smiles) : fromCondensed(CHAINS_OF_FORMULAS[one.formula] ?? one.formula);
  return chain?.length && one.elements.includes("H") && extraBonds(chain) ? straightened(chain) : undefined;
}

export function printChain(chain: Chain): string {
  // A plain end is written first, and an acid or an aldehyde last.
  const [first, last] = [chain[0], chain[chain.length - 1]].map(({ hydrogens, groups }) =>
    groups.includes("O") ? 2 : hydrogens === 3 ? 0 : 1,
  );
  const ordered = first > last ? chain.toReversed() : chain;
  const text = ordered
    .map(({ hydrogens, groups }, i) => {
      const isInner = i > 0 && i < chain.length - 1;
      const held = [...new Set(groups.toSorted())].map((group) => {
        const count = groups.filter((other) => other === group).length;
        return count === 1 && (group === "CH3" || (group === "OH" && isInner))
          ? `(${group})`
          : repeated(group, count);
      });
      return `C${hydrogens > 0 ? repeated("H", hydrogens) : ""}${held.join("")}`;
    })
    .join("");
  return USUAL_SPELLINGS[text] ?? text;
}

/** With `hydrogens` more on one carbon atom, and with its groups changed. */
export function changed(chain: Chain, at: number, hydrogens: number, gains?: string, loses?: string): Chain {
  const { groups } = chain[at];
  const kept = loses ? groups.toSpliced(groups.indexOf(loses), 1) : groups;
  return chain.with(at, {
    hydrogens: chain[at].hydrogens + hydrogens,
    groups: gains ? [...kept, gains] : kept,
  });
}

/** Its groups other than branches, each with the place of its carbon atom. */
export function functionsOf(chain: Chain): { readonly group: string; readonly at: number }[] {
  return chain.flatMap(({ groups }, at) =>
    groups.filter((group) => group !== "CH3").map((group) => ({ group, at })),
  );
}

export const isSaturated = (chain: Chain): boolean =>
  extraBonds(chain)?.every((count) => count === 0) ?? false;
