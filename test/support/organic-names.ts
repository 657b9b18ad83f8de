// Draws names from the composer's own tables and grammar. Many are no substance, and any of them may be refused.

import fc from "fast-check";
import { trivialParents } from "../../src/substances/names/parents.js";
import { CARBON_CHAINS, MULTIPLIERS } from "../../src/substances/tables/names.js";
import * as organic from "../../src/substances/tables/organic.js";
import * as skeletons from "../../src/substances/tables/skeletons.js";

const spaced = (word) =>
  word.replace(
    /(?<=ic)acid|(?<=sium|zinc)(?=chloride|bromide|iodide)|(?<=phosphine)oxide|pinacol|ester/g,
    " $&",
  );
const oneOf = (words) => fc.constantFrom(...Array.from(words, spaced));
const wordsOf = (endings) => oneOf(endings.map(({ word }) => word));
const keysOf = (tables) => tables.flatMap((table) => [...table.keys()]);
const inOrder = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const maybe = (part) => fc.oneof(fc.constant(""), typeof part === "string" ? fc.constant(part) : part);
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const locant = fc.constantFrom(..."1222333444556".split(""));
const count = fc.constantFrom(1, 1, 1, 1, 2, 2, 3, 4);
/** Locants, or none, and then the multiplier that goes with them. */
const counted = (open, close) =>
  fc.tuple(count, fc.array(locant, { minLength: 4, maxLength: 4 }), fc.nat(9)).map(([n, all, style]) => {
    const locants = style < 6 ? all.slice(0, n).sort() : style === 6 ? all.slice(0, 1) : [];
    const list = style === 7 && open === "" ? Array(n).fill("N") : locants;
    return (list.length > 0 ? `${open}${list}${close}` : "") + (n > 1 ? MULTIPLIERS[n - 1] : "");
  });
const [before, inside] = [counted("", "-"), counted("-", "-")];

const carbons = weighted([3, oneOf(CARBON_CHAINS.slice(0, 6))], [1, oneOf(CARBON_CHAINS)]);
const alk = inOrder(
  fc.constantFrom("", "", "", "", "", "cyclo", "cyclo", "iso", "neo", "tert-", "n-"),
  carbons,
);
const bonds = fc.constantFrom(
  "an",
  "an",
  "an",
  "an",
  "en",
  "yn",
  "-2-en",
  "-1-yn",
  "a-1,3-dien",
  "-1-en-3-yn",
);
const chain = inOrder(alk, bonds);
const hydro = fc.constantFrom(
  "",
  "",
  "",
  "",
  "",
  "",
  "1H-",
  "2H-",
  "4H-",
  "2,3-dihydro",
  "1,2-dihydro",
  "tetrahydro",
  "1,2,3,4-tetrahydro",
  "2,3-dihydro-1H-",
  "hexahydro",
  "decahydro",
);
const ring = inOrder(
  hydro,
  oneOf(skeletons.RINGS.keys()).map((name) => name.replace(/e$/, "")),
);
const stem = fc.oneof(chain, ring, fc.constant("benzen"));

/** The e of a stem stays before a consonant. */
const ended = (stems, endings, times = inside) =>
  fc.tuple(stems, times, endings).map(([start, between, end]) => {
    const keepsE = /^[-\d,]*[^-\d,aiouy]/.test(between + end) && !start.endsWith("ran");
    return start + (keepsE ? "e" : "") + between + end;
  });
const once = maybe(inOrder("-", locant, "-"));
const acidStem = oneOf(skeletons.ACID_STEMS[0].keys()).map((name) => name.replace(/o$/, ""));

const radical = weighted(
  [5, inOrder(alk, "yl")],
  [3, oneOf(organic.RADICALS.keys())],
  [2, fc.constant("phenyl")],
  [
    3,
    ended(stem, wordsOf(organic.RADICAL_ENDINGS), once).map((name) =>
      /^\d/.test(name) ? `(${name})` : name,
    ),
  ],
  [1, inOrder(chain, "oyl")],
  [1, inOrder(acidStem, "oyl")],
);
const single = weighted(
  [5, radical],
  [2, inOrder(radical, oneOf(keysOf([organic.LINKS, organic.ACYL_LINKS])))],
  [2, inOrder(alk, "oxy", maybe(maybe(oneOf(organic.ACYL_LINKS.keys()))))],
  [4, oneOf(organic.SUBSTITUENTS.keys())],
  [3, inOrder(oneOf(organic.CARRIERS.keys()), maybe(maybe(oneOf(organic.ACYL_LINKS.keys()))))],
  [1, inOrder(acidStem, "amido")],
  [2, fc.constant("oxo")],
);
const dashed = (text) => text.replace(/(?<=[a-z)])(?=\d|N[,-]|tert-|n-(?:prop|but|pent|hex))/g, "-");
const bracket = inOrder("(", maybe(inOrder(before, single)), single, ")");
const group = weighted(
  [6, inOrder(before, single)],
  [1, inOrder(before, single, single)],
  [1, inOrder(before, bracket).map((text) => text.replace(/di\(/, "bis(").replace(/tri\(/, "tris("))],
);
const groups = fc.array(group, { maxLength: 2 }).map((all) => all.join(""));
const fewGroups = maybe(maybe(group));

const anyEnding = wordsOf([...organic.ENDINGS, ...Array(4).fill({ word: "one" })]);
const parent = weighted(
  [
    2,
    inOrder(stem, "e").map((name) =>
      name.replace(/(?<=ran|lin)e$/, (e) => (/ran|tetralin/.test(name) ? "" : e)),
    ),
  ],
  [3, ended(stem, anyEnding)],
  [1, ended(chain, wordsOf(organic.CHAIN_ENDINGS), fc.constantFrom("", "", "di"))],
  [1, ended(ring, wordsOf(organic.RING_ENDINGS))],
  [3, oneOf(trivialParents().keys())],
  [1, oneOf(skeletons.PARENTS.keys())],
  [1, inOrder(radical, wordsOf(organic.FUNCTIONS))],
);

const isAcid = ({ protons }) => protons > 0;
const acid = weighted(
  [3, inOrder(fewGroups, oneOf([...trivialParents().keys()].filter((name) => name.endsWith("icacid"))))],
  [2, inOrder(fewGroups, ended(stem, wordsOf(organic.FUNCTIONS.filter(isAcid))))],
  [1, inOrder(fewGroups, ended(chain, fc.constant("oic acid"), fc.constantFrom("", "di")))],
);
const anion = weighted(
  [4, acid.map((name) => name.replace(/ic acid$/, "ate"))],
  [1, oneOf(keysOf(skeletons.BARE_ACIDS).filter((word) => word.endsWith("te")))],
);
const times = fc.constantFrom("", "", "", "di", "di", "tri", "tetra", "mono");
const radicals = inOrder(fewGroups, times, radical);
const metal = fc.constantFrom("sodium", "potassium", "calcium", "zinc", "aluminium", "iron(III)", "ammonium");
const salt = inOrder(
  weighted([3, inOrder(maybe(times), metal)], [1, inOrder(groups, oneOf(skeletons.ONIUMS.keys()))]),
  " ",
  weighted(
    [6, anion],
    [1, inOrder("hydrogen ", anion)],
    [1, inOrder(radical, " ", anion)],
    [1, inOrder(times, maybe("tert-"), oneOf(CARBON_CHAINS.slice(0, 4)), "oxide")],
    [1, inOrder(times, anion)],
    [1, fc.constant("bromide")],
  ),
);

export const organicName = weighted(
  [12, inOrder(groups, parent)],
  [2, inOrder(radicals, " ", oneOf(keysOf([organic.CLASSES_OF_ONE, organic.CLASSES_OF_TWO])))],
  [1, inOrder(radical, " ", radicals, " ", oneOf(organic.CLASSES_OF_TWO.keys()))],
  [3, inOrder(radicals, maybe(maybe(" hydrogen")), " ", anion)],
  [1, inOrder(acid, " ", radicals, " ester")],
  [1, inOrder(acid, " ", maybe(times), metal, " salt")],
  [1, acid.map((name) => name.replace(/acid$/, "anhydride"))],
  [3, salt],
).map(dashed);

/** Each word of the tables at least once, which a random draw does not promise. */
export const EVERY_WORD = [
  ...[...skeletons.RINGS.keys(), ...trivialParents().keys()].map((name) => `methyl${spaced(name)}`),
  ...keysOf([organic.RADICALS, organic.CARRIERS, organic.SUBSTITUENTS]).map(
    (group) => `4-(${group})benzoic acid`,
  ),
  ...CARBON_CHAINS.map((chain) => `${chain}ylamine`),
];
