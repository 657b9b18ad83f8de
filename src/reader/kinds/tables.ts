import { setOf } from "../../base/table.js";

/** Words round an equation of these kinds that change nothing, beside those of `PROSE`. */
export const FILLER = setOf(
  `blank blanks check coefficients combustion correct correctly equations eqn fill find fission formula formulas
fusion general given missing nuclear nucleus nuclide number isotope particle particles polymerisation
polymerization reactions show step steps terms unknown value values decay emission capture product symbol below each give let take
belongs goes represents represented by-step step-by-step cheers could many neutrons released emitted
produced identity mark am walk through teach method explain working here whats answer`,
);

/** The small letters that Unicode has, and the signs that go with them. */
export const LOWERED = { small: "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₐₖₘₙₚₓᵧ", plain: "0123456789+-()akmnpxy" } as const;
export const RAISED = { small: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵐⁿˣʸᶻᴬ", plain: "0123456789+-()amnxyzA" } as const;
