// Acids, bases and salts come apart in water.

import { say } from "../../../notation/phrase.js";
import { partsInWater, speciesOfIon } from "../../../substances/ions-of.js";
import { FORM_OXIDE_SALTS } from "../../../substances/tables/acids.js";
import { ALKALI_METALS } from "../../../substances/tables/activity.js";
import { USED_DISSOLVED } from "../../../substances/tables/phases.js";
import { inState } from "../../../substances/written.js";
import {
  inWater,
  none,
  type Proposal,
  type Proposals,
  type ProposedReaction,
  under,
  WHEN,
} from "../course/proposal.js";
import {
  acidIn,
  type Classified,
  dissolves,
  has,
  isAcid,
  isSalt,
  pKaOf,
  protonatedBase,
} from "../substance.js";

/** The anion of an acid stronger than this is no base to speak of. */
const WEAK_FROM = 2.5;

/** A salt as the ions that it gives, which is no chemical change. */
export function dissolving(one: Classified): ProposedReaction | undefined {
  const parts = isSalt(one) && dissolves(one) ? partsInWater(one.species) : undefined;
  if (!parts) return undefined;
  const ions = parts.map(([part]) => part);
  const proposal = inWater("other", ions, say`a soluble ionic compound comes apart into its ions in water`);
  return { ...proposal, reactants: [inState(one.species, one.state ?? "s")] };
}

export function barelyDissolving(one: Classified): Proposals {
  const parts =
    dissolves(one) === false && (acidIn(one) || has(one, "OH")) ? partsInWater(one.species) : undefined;
  if (!parts) return undefined;
  const proposal = inWater(
    "other",
    parts.map(([part]) => part),
    say`even an insoluble salt is in equilibrium with a trace of its ions`,
  );
  return [
    none(say`${one.species} is insoluble`),
    under({ label: say`to a tiny extent` }, { ...proposal, reversible: true }),
  ];
}

export function ionising(one: Classified): Proposals {
  const { species, cation, anion } = one;
  const acid = acidIn(one);
  const equilibrium = (proposal: ProposedReaction): Proposal => ({ ...proposal, reversible: true });
  const base = protonatedBase(one);
  if (base)
    return [
      equilibrium(
        inWater(
          "other",
          [speciesOfIon(base), "OH^-"],
          say`${species} is a weak base, so a little of it takes a proton from water`,
        ),
      ),
    ];
  if (acid && isAcid(one)) {
    const products = ["H3O^+", speciesOfIon(acid.forms[1])];
    return acid.pKa[0] < 0
      ? [inWater("other", products, say`${species} is a strong acid, so it ionises completely`)]
      : [
          equilibrium(
            inWater("other", products, say`${species} is a weak acid, so only a little of it ionises`),
          ),
        ];
  }
  if (species.formula === "NH4" && cation)
    return [
      equilibrium(
        inWater("other", ["H3O^+", "NH3"], say`${species} is a weak acid, so only a little of it ionises`),
      ),
    ];
  if (cation || !anion || !acid) return undefined;

  const lost = -anion.charge;
  const asBase = equilibrium(
    inWater(
      "other",
      [inState(speciesOfIon(acid.forms[lost - 1]), "aq"), "OH^-"],
      say`${species} comes from a weak acid, so it is a weak base`,
    ),
  );
  if (lost === acid.pKa.length)
    return acid.pKa[lost - 1] < 0
      ? [none(say`${species} comes from a strong acid, so it takes no proton from water`)]
      : [asBase];
  const asAcid = equilibrium(
    inWater(
      "other",
      ["H3O^+", speciesOfIon(acid.forms[lost + 1])],
      say`${species} is more of an acid than a base`,
    ),
  );
  if (acid.pKa[lost - 1] < 0) return [asAcid];
  return acid.pKa[lost] < 14 - acid.pKa[lost - 1]
    ? [asAcid, under({ label: say`as a base` }, asBase)]
    : [asBase, under({ label: say`as an acid` }, asAcid)];
}

export function merelyDissolves(one: Classified): Proposals {
  const { species, cation, anion } = one;
  if (USED_DISSOLVED.has(one.formula)) return [none(say`${species} only dissolves, as whole molecules`)];
  if (!cation || !anion || cation.charge > 3 || FORM_OXIDE_SALTS.has(cation.formula)) return undefined;
  const apart = dissolving(one);
  if (!apart)
    return dissolves(one) === false && acidIn(one)
      ? [none(say`${species} is insoluble, and water does not attack it`)]
      : undefined;
  if (!acidIn(one) && !has(one, "OH")) return undefined;
  const isBasic = (acidIn(one)?.pKa.at(-1) ?? 0) > WEAK_FROM && -anion.charge === acidIn(one)?.pKa.length;
  const isNeutral = ALKALI_METALS.has(cation.formula) && pKaOf(one) < 0;
  const note = isBasic
    ? say`A little ${speciesOfIon(anion)} then takes protons from the water, as a weak base.`
    : undefined;
  return [
    { ...none(say`${species} only dissolves`, isNeutral ? ["heat"] : []), note },
    under({ ...WHEN.dissolved, label: say`as it dissolves` }, apart),
  ];
}
