import { anyOf, pattern } from "../../base/pattern.js";
import { allAs, setOf } from "../../base/table.js";
import type { State } from "../../notation/equation.js";
import { FOREIGN_LABELS } from "./foreign.js";

/** Labels that say the state and no more. */
export const PLAIN_STATES: Readonly<Record<string, State>> = {
  ...allAs(setOf("s solid"), "s"),
  ...allAs(setOf("l liquid"), "l"),
  ...allAs(setOf("g gas"), "g"),
  ...allAs(setOf("aq aqueous"), "aq"),
};

/** Solids that differ from others of the same formula. The reply keeps these labels. */
export const FORMS =
  setOf(`graphite diamond rhombic monoclinic white red black grey gray yellow amorphous alpha beta gamma
  α β γ quartz cristobalite tridymite calcite aragonite rutile anatase corundum wurtzite sphalerite`);

/** A book's note on what is seen: "(blue)" or "(white ppt)". */
const COLOURS = setOf(
  "blue green brown purple violet pink orange milky colourless colorless white yellow red black",
);

/** What stands in brackets after a formula. An l is often typed as I or 1, and a q as g. */
export const STATE_LABELS: Readonly<Record<string, State | undefined>> = {
  ...allAs(COLOURS, undefined),
  ...PLAIN_STATES,
  ...FOREIGN_LABELS,
  ...allAs(
    [...FORMS, ...setOf("c cr crystal crystalline am a gr ppt precipitate ice powder metal glass vit")],
    "s",
  ),
  ...allAs(setOf("i 1 liq molten fused melt"), "l"),
  ...allAs(setOf("v vap vapour vapor steam"), "g"),
  ...allAs(setOf("ag conc dil dilute concentrated sol soln solution sat satd saturated ao ai"), "aq"),
  // TeX that was read from a picture has its letters apart.
  "a q": "aq",
  ...allAs(setOf("org ads alc excess xs limited hot cold anhydrous"), undefined),
};

/** Labels that are also elements, so that Al(Cr) and NaCl(cr) differ. */
export const LABELS_LIKE_SYMBOLS = setOf("C Cr Am V Ag Ac AC K F Fl P R");

/** For a precipitate or a gas. mhchem writes them as v and ^. */
export const STATE_MARKS: Readonly<Record<string, State>> = { ...allAs("↓v", "s"), ...allAs("↑^", "g") };

/** These need no comma before them, as in (conc hot). */
const SECOND_LABEL = anyOf(...setOf("hot cold excess conc dilute aqueous"));

/** `(aq)`, or with a detail, `(s, graphite)` and `(aq, 1 M)`. Not the (1,10-phen) of a complex. */
export const BRACKETED_STATE = pattern()`_?[([{] ?(?![1i],)(?:${anyOf(...COLOURS)} )?(${anyOf(...Object.keys(STATE_LABELS))})\.?(?:(?:, ?| (?=${SECOND_LABEL}))([^()[\]{}+]{1,20}))? ?[)\]}]`;
