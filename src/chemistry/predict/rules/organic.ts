// The few reactions of carbon chains that a first course teaches, besides burning.

import { countOf } from "../../../notation/equation.js";
import { say } from "../../../notation/phrase.js";
import { isCarboxylate } from "../../../substances/acids.js";
import { repeated } from "../../../substances/salts.js";
import { HALOGENS, HALOGENS_FOR_CHAINS } from "../../../substances/tables/activity.js";
import {
  dry,
  inWater,
  limited,
  none,
  type PairRule,
  type Proposal,
  plentyOf,
  under,
  WHEN,
} from "../course/proposal.js";
import { alkylOf, anionOf, isAcid, isWater } from "../substance.js";

const LONGEST_CHAIN = 30;
const NO_DOUBLE_BOND = say`an alkane has no double bond to add to`;

export const hydrocarbon: PairRule = ({ species: chain }, other) => {
  if (chain.charge !== 0 || `${chain.elements.toSorted()}` !== "C,H") return undefined;
  const [carbons, hydrogens] = ["C", "H"].map((symbol) => countOf(chain, symbol).toNumber());
  // A ring can have the formula of an alkene, so a name or a structure that was given must be an open chain's.
  const mayBeRing = chain.structure ? /\d/.test(chain.structure) : /cyclo/.test(chain.reagent ?? "");
  if (carbons > LONGEST_CHAIN || mayBeRing) return undefined;
  // How many H2 it is short of an alkane.
  const short = carbons + 1 - hydrogens / 2;
  const halogen = HALOGENS_FOR_CHAINS.has(other.element ?? "") ? other.element : undefined;
  const halide = isAcid(other) && HALOGENS.includes(anionOf(other)) ? anionOf(other) : undefined;
  const withAtoms = (extra: number, tail = ""): string =>
    repeated("C", carbons) + repeated("H", hydrogens + extra) + tail;
  if (short === 0 && halogen) {
    const reason = say`a halogen atom takes the place of one hydrogen atom of an alkane, and can go on to others`;
    const inLight = under(WHEN.light, dry("other", [withAtoms(-1, halogen), `H${halogen}`], reason));
    // Bromine water is the test that tells an alkane from an alkene.
    return other.state === "aq" ? [none(NO_DOUBLE_BOND), inLight] : [inLight];
  }
  if (short === 0 && (other.formula === "H2" || halide)) return [none(NO_DOUBLE_BOND)];
  if (short !== 1 && short !== 2) return undefined;

  const reason = say`${other.species} adds across the ${short === 1 ? "double bond of an alkene" : "triple bond of an alkyne"}`;
  const note =
    carbons > 2
      ? say`I took ${chain} as an ${short === 1 ? "alkene" : "alkyne"}, though a ring has the same formula.`
      : undefined;
  const adding = (formula: string): Proposal => ({ ...dry("synthesis", [formula], reason), note });
  if (other.formula === "H2") return [under(WHEN.catalyst, adding(withAtoms(2 * short)))];
  if (short === 2)
    return halogen
      ? [
          under(plentyOf(other), adding(withAtoms(0, `${halogen}4`))),
          under(limited(other), adding(withAtoms(0, `${halogen}2`))),
        ]
      : undefined;
  if (halogen) return [adding(withAtoms(0, `${halogen}2`))];
  if (isWater(other)) return [under(WHEN.catalyst, adding(withAtoms(1, "OH")))];
  return halide ? [adding(withAtoms(1, halide))] : undefined;
};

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
  // After the oxygen, the chain is read from its other end.
  const ester = acid.anion.formula + (alkyl.match(/C\d*H\d*/g) ?? []).reverse().join("");
  const proposal = dry(
    "other",
    [ester, "H2O"],
    say`a carboxylic acid and an alcohol make an ester and water`,
  );
  return [under({ ...WHEN.catalyst, label: say`with an acid catalyst` }, { ...proposal, reversible: true })];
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
