// Questions what can be counted but does not exist.

import { type Equation, findSubstance, hasIons, type Species, sameSubstance } from "../notation/equation.js";
import { species } from "../notation/formula.js";
import { joined, listed, type Phrase, say } from "../notation/phrase.js";
import { element, MOLECULES } from "../notation/tables/elements.js";
import { saltOf } from "./known.js";
import { otherFormOf, speciesOfReagent } from "./lab/reagents.js";
import {
  isPlainSalt,
  saltsMeant,
  startsWithCation,
  withCountLowered,
  withOxygensMended,
} from "./miswritten.js";
import { isAboutAtoms, isMeantAsRadical } from "./radicals.js";
import { DIATOMIC } from "./tables/bonding.js";
import {
  type Ion,
  LONE_IONS,
  MOLECULE_MEANT,
  ONLY_AS_IONS,
  POLYATOMIC_ANIONS,
  POLYATOMIC_CATIONS,
} from "./tables/ions.js";
import { hasExcessHydrogen, isOverbonded, isOversaturated } from "./valence.js";

export interface Doubt {
  readonly code: "formula" | "reaction";
  readonly message: Phrase;
  /** It may well be right after all, so it does not overrule a verdict. */
  readonly tentative?: boolean;
  /** What was written, and what was probably meant. */
  readonly fix?: { readonly typed: Species; readonly likely: Species };
}

/** The species of the equation that it stands in, or `undefined` where it is asked about alone. */
type Company = readonly Species[] | undefined;
type Rule = (one: Species, company: Company) => Doubt | undefined;

const MOST_DOUBTS = 4;

const LISTED_IONS = new Map<string, Ion[]>();
for (const ion of [...POLYATOMIC_ANIONS, ...POLYATOMIC_CATIONS, ...LONE_IONS]) {
  if (ONLY_AS_IONS.has(ion.formula))
    LISTED_IONS.set(ion.formula, [...(LISTED_IONS.get(ion.formula) ?? []), ion]);
}

function doubt(typed: Species, reason: Phrase, meant?: Species): Doubt {
  const fix = meant && { typed, likely: { ...meant, state: typed.state } };
  return { code: "formula", message: say`Check ${typed}: ${reason}.`, fix };
}

/** O for O2, Na2 for Na. */
const freeElement: Rule = (one, company) => {
  const [symbol] = one.elements;
  const molecules = MOLECULES[symbol];
  if (molecules ? one.formula === molecules[0] : one.counts[0] === 1) return undefined;
  if (one.formula[0] === "[") return undefined;
  const { name, metal } = element(symbol);
  // The vapour of a metal does hold pairs of atoms.
  if (metal && one.counts[0] !== 1 && !(one.counts[0] === 2 && one.state === "g"))
    return doubt(one, say`${name} metal is written ${symbol}`, species(symbol));
  if (!DIATOMIC.has(symbol) || molecules.includes(one.formula)) return undefined;
  if (one.formula === symbol && (!company || isAboutAtoms(company))) return undefined;
  const molecule = species(molecules[0]);
  const [charge] = element(symbol).states;
  const asIon = company && one.formula === symbol && hasIons(company) && findSubstance(company, molecule);
  return asIon
    ? doubt(one, say`the ion of ${name} is ${species(symbol, charge)}`, species(symbol, charge))
    : doubt(one, say`${name} on its own is ${molecule}`, molecule);
};

/** Na^2+, Cl^2-. In a gas, any charge can be made. */
const simpleIon: Rule = (one) => {
  const { name, metal, rarity, states } = element(one.elements[0]);
  if (one.counts[0] !== 1 || one.state === "g" || rarity > 0 || states.includes(one.charge)) return undefined;
  const usual = states.filter((state) => (metal || one.formula === "H" ? state > 0 : state < 0));
  if (usual.length !== 1 || Math.sign(usual[0]) !== Math.sign(one.charge)) return undefined;
  const ion = species(one.formula, usual[0]);
  return doubt(one, say`the ion of ${name} is ${ion}`, ion);
};

/** A neutral NH4, or SO4^-. */
const polyatomicIon: Rule = (one, company) => {
  const ions = LISTED_IONS.get(one.formula);
  if (!ions || ions.some(({ charge }) => charge === one.charge)) return undefined;
  if (company?.some(({ formula }) => formula === "O3")) return undefined;
  const ion = species(one.formula, ions[0].charge);
  const molecule = one.charge === 0 && !hasIons(company ?? []) ? MOLECULE_MEANT[one.formula] : undefined;
  return molecule
    ? doubt(
        one,
        say`it exists only as the ion ${ion}, and the molecule is ${species(molecule)}`,
        species(molecule),
      )
    : doubt(one, say`${ions[0].names[0]} is the ion ${ion}`, ion);
};

const raisedCount: Rule = (one) => {
  const ion = withCountLowered(one);
  return (
    ion && doubt(one, say`with its ${`${Math.abs(one.charge)}`[0]} as a subscript, it is the ion ${ion}`, ion)
  );
};

const salt: Rule = (one) => {
  if (!startsWithCation(one)) return undefined;
  const [dry, ...waters] = one.formula.includes("·") ? one.formula.split("·") : [one.formula];
  // In Ca5(PO4)3·OH the part after the dot is one of the ions.
  if (waters.some((part) => !part.endsWith("H2O"))) return undefined;
  const [meant, ...others] = saltsMeant(waters.length > 0 ? species(dry, one.charge) : one);
  if (!meant) return undefined;
  const spelled = [meant, ...others.slice(0, 1)].map((likely) =>
    species([likely.formula, ...waters].join("·")),
  );
  const made = others.length === 0 ? saltOf(meant) : undefined;
  const ions = made
    ? listed([made.cation, made.anion].map(({ formula, charge }) => species(formula, charge)))
    : "its ions";
  return doubt(one, say`the charges of ${ions} cancel in ${joined(spelled, " or ")}`, spelled[0]);
};

/** CaCO2, ZnSO5. */
const oxygenCount: Rule = (one) => {
  const meant = withOxygensMended(one);
  const anion = meant && saltOf(meant)?.anion;
  return (
    anion &&
    doubt(one, say`${anion.names[0]} is ${species(anion.formula, anion.charge)}, as in ${meant}`, meant)
  );
};

const bonds: Rule = (one) => {
  if (hasExcessHydrogen(one) || isOversaturated(one))
    return doubt(one, say`its other atoms cannot hold that much hydrogen`);
  return isOverbonded(one)
    ? doubt(one, say`${element(one.elements[0]).name} cannot form that many bonds`)
    : undefined;
};

/** ArBr, and CCO. */
const notAFormula: Rule = (one) => {
  if (one.elements.includes("Ar"))
    return doubt(one, say`I took Ar for argon. For an aryl group, write out which`);
  const isChain = one.formula.length === 3 && /^CC[CNOSFI]$|^[NO]CC$/.test(one.formula);
  return isChain
    ? doubt(one, say`I took it for a formula. If it is a SMILES, write smiles:${one.formula}`)
    : undefined;
};

function doubtOn(one: Species, company: Company): Doubt | undefined {
  if (one.elements.length === 0 || one.alias || one.reagent) return undefined;
  if (one.elements.length === 1)
    return one.charge === 0 ? freeElement(one, company) : simpleIon(one, company);
  if (isPlainSalt(one) || isMeantAsRadical(one, company ?? [])) return undefined;
  return (
    polyatomicIon(one, company) ??
    raisedCount(one, company) ??
    salt(one, company) ??
    oxygenCount(one, company) ??
    bonds(one, company) ??
    notAFormula(one, company)
  );
}

/** `asked` are those of `all` to judge. */
export function doubtsAbout(all: readonly Species[], inEquation: boolean, asked = all): Doubt[] {
  const doubts: Doubt[] = [];
  for (let j = 0; j < asked.length && doubts.length < MOST_DOUBTS; j++) {
    const found = doubtOn(asked[j], inEquation ? all : undefined);
    if (found && findSubstance(asked, asked[j]) === asked[j]) doubts.push(found);
  }
  return doubts;
}

/** The equation with the likely formula in place of each doubted one. */
export function withFixes(equation: Equation, doubts: readonly Doubt[]): Equation {
  const fixed = (one: Species): Species => {
    const fix = doubts.find(({ fix }) => fix && sameSubstance(fix.typed, one))?.fix;
    return fix ? { ...fix.likely, state: one.state } : one;
  };
  return { ...equation, species: equation.species.map(fixed) };
}

/** Says which form was taken of a reagent that labs keep in two, and offers the other. */
export function doubtOnForm(typed: string, taken: Species): Doubt[] {
  const other = taken.reagent ? otherFormOf(typed) : undefined;
  if (!other) return [];
  const likely = { ...speciesOfReagent(other), alias: other.names[0] };
  const message = say`Took ${typed} as ${taken.reagent ?? ""}. It can also mean ${other.names[0]}, ${species(other.formula)}.`;
  return [{ code: "formula", message, fix: { typed: taken, likely } }];
}
