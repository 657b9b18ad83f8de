// Esters, sugars and the salts of carboxylic acids.

import { say } from "../../../notation/phrase.js";
import { isCarboxylate } from "../../../substances/acids.js";
import { ion } from "../../../substances/salts.js";
import { ALKALI_METALS } from "../../../substances/tables/activity.js";
import { DISACCHARIDES } from "../../../substances/tables/chains.js";
import { chainOf } from "../chain.js";
import {
  dry,
  HEATED,
  hot,
  inWater,
  none,
  type PairRule,
  under,
  WHEN,
  type When,
} from "../course/proposal.js";
import { alkylOf, anionOf, isAcid, isAlkali, isWater, salt } from "../substance.js";

const WITH_ACID: When = { label: say`with an acid catalyst`, named: ["catalyst", "acidic"] };

/** A chain, read from its other end. */
const reversed = (alkyl: string): string => (alkyl.match(/C\d*H\d*/g) ?? []).reverse().join("");

export const esterification: PairRule = (acid, alcohol) => {
  const alkyl = isAcid(alcohol) ? undefined : alkylOf(alcohol);
  if (
    !alkyl ||
    !isAcid(acid) ||
    !acid.anion ||
    !isCarboxylate(acid.anion) ||
    !/(?:COO|CO2)H$/.test(acid.formula)
  )
    return undefined;
  // The formula of a named isomer, such as C3H7OH for propan-2-ol, would give the wrong ester.
  const chain = chainOf(alcohol.species);
  if (chain?.some(({ groups }, i) => groups.includes("CH3") || (groups.length > 0 && chain[i].hydrogens < 2)))
    return undefined;
  const ester = acid.anion.formula + reversed(alkyl);
  const proposal = dry(
    "other",
    [ester, "H2O"],
    say`a carboxylic acid and an alcohol make an ester and water`,
  );
  return [under(WITH_ACID, { ...proposal, reversible: true })];
};

export const esterHydrolysis: PairRule = ({ formula }, other) => {
  const [, anion, alkyl] = /^((?:H|(?:C\d*H\d*)+)COO)((?:CH2)*(?:CH3|C2H5))$/.exec(formula) ?? [];
  if (!anion) return undefined;
  const alcohol = `${reversed(alkyl)}OH`;
  if (isAlkali(other)) {
    const reason = say`an alkali splits an ester into its alcohol and the salt of its acid`;
    return [under(WHEN.heat, inWater("other", [salt(other.cation, ion(anion, -1)), alcohol], reason))];
  }
  const proposal = dry(
    "other",
    [`${anion}H`, alcohol],
    say`water splits an ester into its acid and its alcohol`,
  );
  return isWater(other) ? [under(WITH_ACID, { ...proposal, reversible: true })] : undefined;
};

export const sugarHydrolysis: PairRule = ({ formula, species }, water) => {
  if (!Object.hasOwn(DISACCHARIDES, formula) || !isWater(water)) return undefined;
  const halves =
    (species.reagent ?? "sucrose") === "sucrose"
      ? "sucrose into glucose and fructose"
      : "it into two simple sugars";
  const split = inWater(
    "other",
    [DISACCHARIDES[formula]],
    say`water splits ${halves}, which have the same formula`,
  );
  return [
    none(say`${species} only dissolves, as whole molecules`),
    under({ label: say`with acid or an enzyme`, named: ["acidic", "catalyst", "yeast"] }, split),
  ];
};

/** With soda lime, a salt such as CH3COONa gives the hydrocarbon with one carbon atom less. */
export const decarboxylation: PairRule = (one, alkali, { named }) => {
  const [, rest] = /^((?:C\d*H\d*)+)(?:COO|CO2)$/.exec(anionOf(one)) ?? [];
  const isOfGroup1 = [one, alkali].every(({ cation }) => ALKALI_METALS.has(cation?.formula ?? ""));
  if (
    !rest ||
    !isOfGroup1 ||
    !isAlkali(alkali) ||
    one.state === "aq" ||
    !HEATED.some((word) => named.has(word))
  )
    return undefined;
  const hydrocarbon = rest.replace(/H(\d*)$/, (_, count) => `H${Number(count || 1) + 1}`);
  const carbonates = [one, alkali].map(({ cation }) => salt(cation, ion("CO3", -2)));
  const reason = say`the dry salt of a carboxylic acid loses its COO group to the alkali`;
  return [under(WHEN.heat, hot("other", [hydrocarbon, ...carbonates], reason))];
};

export const photosynthesis: PairRule = (a, b, { named }) =>
  a.formula === "CO2" && isWater(b) && named.has("light")
    ? [
        under(
          WHEN.light,
          inWater("redox", ["C6H12O6", "O2"], say`a plant uses light to make sugar from CO₂ and water`),
        ),
      ]
    : undefined;
