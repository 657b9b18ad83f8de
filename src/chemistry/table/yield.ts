import { inOption, type Refusal, refuse, wholeOf } from "../../notation/errors.js";
import type { Phrase } from "../../notation/phrase.js";
import { NO_REMARKS, type Remarks } from "../../reader/reading.js";
import { exactly } from "../../units/measure.js";
import { chargeOf, everythingAbout } from "../bench/charge.js";
import { UNSAID } from "../bench/conditions.js";
import { nameIn, noAmountIn, readEntries, substanceIn } from "../bench/named.js";
import { MASS, MOLAR_MASS, MOLES } from "../topics/amounts.js";
import { YIELD } from "../topics/reactions.js";
import type { Placed, Sample } from "../topics/topic.js";

export interface TableOptions {
  readonly product?: string;
  readonly got?: string;
}

export interface Yield extends Remarks {
  readonly kind: "yield";
  readonly product?: { readonly name: string; readonly molarMass: number; readonly theoreticalGrams: number };
  readonly percentYield?: number;
}

export const OVER_FULL_YIELD: Phrase = ["A yield over 100% usually means that the product is wet or impure."];

export function withAdvice(refusal: Refusal): Refusal {
  const { error } = refusal;
  const message = `${error.message} Its formula, its SMILES or its molar mass (MW 250.3) will do.`;
  return error.code === "unknown-name" ? { ...refusal, error: { ...error, message } } : refusal;
}

const inMoles = (moles: number): Placed => ({
  property: MOLES,
  part: "substance",
  measure: exactly(moles, "mol"),
});

/** One product for one equivalent. */
export function yieldOf({ product, got }: TableOptions, scale: number): Yield | Refusal {
  if (!product)
    return got
      ? inOption(
          "got",
          refuse(
            "missing-species",
            "For a yield, name the product too, as in product:C13H12O.",
            wholeOf(got),
          ),
        )
      : { ...NO_REMARKS, kind: "yield" };
  const named = readEntries(/^\s*[\d.]+\s*$/.test(product) ? `${product} g/mol` : product, { whole: true });
  if (named.kind === "refused") return inOption("product", named);
  const substance = substanceIn(named.entries[0]);
  if (substance.kind === "refused") return inOption("product", withAdvice(substance));
  const { molarMass, guesses, notes, doubts } = substance;
  if (!molarMass)
    return inOption(
      "product",
      refuse("missing-species", "Give the product's name, formula, SMILES or molar mass.", wholeOf(product)),
    );

  const made = got ? readEntries(got, { whole: true }) : undefined;
  if (made?.kind === "refused") return inOption("got", made);
  const charge = made && chargeOf(made.entries[0], substance, { conditions: UNSAID });
  if (charge && (charge.kind === "refused" || !charge.moles))
    return inOption("got", charge.kind === "refused" ? charge : noAmountIn(charge.entry));
  const actual: Sample = {
    name: "",
    flags: [],
    data: [{ property: YIELD, part: "substance" }, ...(charge?.moles ? [inMoles(charge.moles.value)] : [])],
  };
  const weight: Placed = { property: MOLAR_MASS, part: "substance", measure: exactly(molarMass, "g/mol") };
  const theoretical: Sample = { name: "", flags: [], link: "theoretical", data: [inMoles(scale), weight] };
  const found = everythingAbout([actual, theoretical]);
  const percentYield = charge && 100 * (found(actual, YIELD)?.value ?? 0);
  return {
    kind: "yield",
    product: {
      name: nameIn(named.entries[0]) || "product",
      molarMass,
      theoreticalGrams: found(theoretical, MASS)?.value ?? 0,
    },
    percentYield,
    guesses,
    notes: [...notes, ...(charge?.notes ?? []), ...((percentYield ?? 0) > 100.001 ? [OVER_FULL_YIELD] : [])],
    doubts,
  };
}
