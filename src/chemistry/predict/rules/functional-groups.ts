// Alcohols, aldehydes, ketones and haloalkanes, where the structure of the chain is known.

import { say } from "../../../notation/phrase.js";
import type { Conditions } from "../../../reader/read-conditions.js";
import { ion } from "../../../substances/salts.js";
import { ETHER_BELOW, HALIDES_FOR_CHAINS } from "../../../substances/tables/chains.js";
import { inState } from "../../../substances/written.js";
import { type Chain, chainOf, changed, functionsOf, isSaturated, printChain } from "../chain.js";
import {
  dry,
  hot,
  inWater,
  type PairRule,
  type Proposal,
  type Proposals,
  under,
  unknown,
  WHEN,
} from "../course/proposal.js";
import { anionOf, type Classified, isAcid, isAlkali, isOxygen, salt } from "../substance.js";

/** A saturated chain, and the place of one of its groups. */
interface Site {
  readonly chain: Chain;
  readonly group: string;
  readonly at: number;
}

/** Where the chain has just one group. */
function onlySite({ species }: Classified): Site | undefined {
  const chain = chainOf(species);
  const [only, second] = chain && isSaturated(chain) ? functionsOf(chain) : [];
  return chain && only && !second ? { chain, ...only } : undefined;
}

/** The carbonyl group of an aldehyde or a ketone, which may be a sugar. */
function carbonylOf({ species }: Classified): Site | undefined {
  const chain = chainOf(species);
  const functions = chain && isSaturated(chain) ? functionsOf(chain) : [];
  const [only, second] = functions.filter(({ group }) => group !== "OH");
  return chain && only?.group === "O" && !second && !chain[only.at].groups.includes("OH")
    ? { chain, ...only }
    : undefined;
}

/** The alkene that is left when a group goes with a hydrogen atom from next door, if there is only one. */
function eliminated({ chain, group, at }: Site): string | undefined {
  const bare = changed(chain, at, 0, undefined, group);
  const ways = [at - 1, at + 1]
    .filter((next) => chain[next]?.hydrogens > 0)
    .map((next) => changed(bare, next, -1));
  const [first, second] = ways;
  const isMirrored = !second || printChain(first) === printChain(second.toReversed());
  const hasThird = chain[at].groups.includes("CH3") && chain.length > 3;
  return first && isMirrored && !hasThird ? printChain(first) : undefined;
}

export function dehydration(one: Classified, { named, kelvins }: Conditions): Proposals {
  const alcohol = named.has("acidic") ? onlySite(one) : undefined;
  if (alcohol?.group !== "OH") return undefined;
  const when = { ...WHEN.hotConcentrated, label: say`with hot concentrated H₂SO₄` };
  const reactants = [one.species];
  if (kelvins !== undefined && kelvins < ETHER_BELOW && alcohol.chain[alcohol.at].hydrogens > 1) {
    const alkyl = /^(CH3|C2H5)OH$/.exec(printChain(alcohol.chain))?.[1];
    const reason = say`at the lower temperature, two molecules of the alcohol lose one of water`;
    return alkyl ? [under(when, { ...dry("other", [`${alkyl}O${alkyl}`, "H2O"], reason), reactants })] : [];
  }
  const alkene = eliminated(alcohol);
  if (!alkene) return [];
  return [
    under(when, {
      ...dry("decomposition", [alkene, "H2O"], say`an alcohol loses water, and leaves an alkene`),
      reactants,
    }),
  ];
}

function ofAlcohol(
  one: Classified,
  { chain, at }: Site,
  other: Classified,
  conditions: Conditions,
): Proposals {
  if (other.formula === "H2SO4")
    return conditions.named.has("heat")
      ? dehydration(one, { ...conditions, named: new Set([...conditions.named, "acidic"]) })
      : undefined;
  if (isAcid(other) && HALIDES_FOR_CHAINS.has(anionOf(other))) {
    const made = printChain(changed(chain, at, 0, anionOf(other), "OH"));
    return [under(WHEN.heat, dry("other", [made, "H2O"], say`the halogen takes the place of the OH group`))];
  }
  const isCatalysed = isOxygen(other) && conditions.named.has("catalyst");
  if (!isCatalysed && other.formula !== "CuO") return undefined;
  if (chain[at].hydrogens === 0) return [];
  const made = printChain(changed(chain, at, -1, "O", "OH"));
  const reason = say`the alcohol loses two hydrogen atoms, and leaves ${chain[at].hydrogens > 1 ? "an aldehyde" : "a ketone"}`;
  return isCatalysed
    ? [
        under(
          { ...WHEN.catalyst, label: say`over hot copper or silver`, implies: "heat" },
          hot("redox", [made, "H2O"], reason),
        ),
      ]
    : [under(WHEN.heat, hot("redox", [made, "Cu", "H2O"], reason))];
}

/** The acid of an aldehyde. Methanal goes further, to the carbonate. */
function acidFrom(site: Site | undefined): string | undefined {
  return site?.chain[site.at].hydrogens === 1
    ? printChain(changed(site.chain, site.at, -1, "OH"))
    : undefined;
}

export const alcoholOrCarbonyl: PairRule = (one, other, conditions) => {
  if (!one.species.elements.includes("C") || !one.species.elements.includes("O")) return undefined;
  const site = onlySite(one);
  if (site?.group === "OH") return ofAlcohol(one, site, other, conditions);
  const carbonyl = carbonylOf(one);
  if (!carbonyl) return undefined;
  if (other.formula === "H2") {
    const made = printChain(changed(carbonyl.chain, carbonyl.at, 1, "OH", "O"));
    return [
      under(WHEN.catalyst, dry("synthesis", [made], say`H₂ adds across the C=O bond, and makes an alcohol`)),
    ];
  }
  const acid = acidFrom(carbonyl);
  return acid && isOxygen(other) && conditions.named.has("catalyst")
    ? [under(WHEN.catalyst, dry("redox", [acid], say`an aldehyde is oxidised to its acid`))]
    : undefined;
};

/** With copper(II) hydroxide in alkali. */
export function aldehydeTest(all: readonly Classified[]): Proposals {
  const [acid] = all.flatMap((one) => acidFrom(carbonylOf(one)) ?? []);
  const alkali = all.find(isAlkali);
  if (!acid || !alkali || !all.some(({ formula }) => formula === "Cu(OH)2")) return undefined;
  const made = salt(alkali.cation, ion(acid.slice(0, -1), -1)).map((one) => inState(one, "aq"));
  return [
    under(WHEN.heat, inWater("redox", [made, "Cu2O"], say`an aldehyde reduces copper(II) to red Cu₂O`)),
  ];
}

export const haloalkane: PairRule = (one, alkali) => {
  const site = isAlkali(alkali) ? onlySite(one) : undefined;
  if (!site || !HALIDES_FOR_CHAINS.has(site.group)) return undefined;
  const halide = salt(alkali.cation, ion(site.group, -1));
  const alcohol = printChain(changed(site.chain, site.at, 0, "OH", site.group));
  const alkene = eliminated(site);
  const inEthanol: Proposal = alkene
    ? dry(
        "other",
        [alkene, halide, "H2O"],
        say`the base takes away the halogen and a hydrogen atom from next door`,
      )
    : unknown(say`it gives no single alkene`);
  return [
    under(
      { ...WHEN.dissolved, implies: "heat", label: say`with warm aqueous alkali` },
      inWater("other", [alcohol, halide], say`OH takes the place of the halogen`),
    ),
    under({ label: say`with hot alkali in ethanol`, named: ["alcoholic"], implies: "heat" }, inEthanol),
  ];
};
