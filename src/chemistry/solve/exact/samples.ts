// Reads one item of /solve into samples.
// Nothing is searched for: each number takes its likeliest place, and a word beside it names any other.

import type { Refusal } from "../../../notation/errors.js";
import { type Listed, readList } from "../../../reader/problem/list.js";
import type { Genre } from "../../../reader/problem/rule.js";
import type { Entry } from "../../../reader/problem/tokens.js";
import { type Flag, LINKS, type Link } from "../../../reader/tables/samples.js";
import { CONDITIONS } from "../../../units/kinds.js";
import { noAmountIn, substanceIn } from "../../bench/named.js";
import { wholeLexicon } from "../../topics/index.js";
import type { Placed, Sample, Stuff } from "../../topics/topic.js";
import { phaseOf } from "../phase.js";
import { placesOf, type Traits } from "../places.js";

const OPENING_LINK = new RegExp(`^\\s*(${LINKS.join("|")})\\b:?`, "i");
/** "5 g NaCl in 250 g water" has a second phrase, which is about the solvent unless it says otherwise. */
const IN_SO_MUCH = / in(?= [\d.])/g;

/** Whether a sample is a gas, by all that is known before its numbers have their places. */
export function traitsOf(
  { species }: Stuff,
  flags: readonly Flag[],
  data: readonly Pick<Placed, "property">[],
): Traits {
  const conditions = data
    .filter(({ property }) => CONDITIONS.includes(property.kind))
    .map((one): Placed => ({ ...one, part: "whole" }));
  const isDissolved = data.some(({ property }) =>
    ["concentration", "molality", "normality"].includes(property.kind),
  );
  return {
    species,
    isGas: !isDissolved && phaseOf({ name: "", species, flags, data: conditions }) === "gas",
  };
}

export function entriesIn(text: string, genre: Genre): readonly Listed[] | Refusal {
  const list = readList(text, wholeLexicon(), { genre, isProblem: true, standsAlone: () => true });
  return list.kind === "list" ? list.entries : list;
}

/** A name that we do not know is still a substance, of which nothing can be looked up. */
export function stuffIn(entry: Listed): Stuff | Refusal {
  const read = entry.name && substanceIn(entry);
  if (read?.kind === "refused" && (entry.stray || read.error.code === "ambiguous"))
    return entry.stray ? noAmountIn(entry) : read;
  return { name: entry.name?.text ?? "", species: read?.kind === "substance" ? read.species : undefined };
}

const placed = (entry: Entry, traits: Traits): Placed[] =>
  entry.data.flatMap((datum) => placesOf(datum, entry, traits)[0]?.[0] ?? []);

/** An item may list several substances, each of which opens a sample. */
export function samplesIn(item: string, earlier: Sample | undefined): Sample[] | Refusal {
  const [opening = "", said] = OPENING_LINK.exec(item) ?? [];
  const link = said?.toLowerCase() as Link | undefined;
  const solventsAt = [...item.matchAll(IN_SO_MUCH)].map(({ index }) => index + 4);
  const rest = item.slice(opening.length).replace(IN_SO_MUCH, " , ");
  const entries = rest.trim() ? entriesIn(" ".repeat(opening.length) + rest, "sample") : [];
  if ("kind" in entries) return entries;
  const groups: { stuff?: Stuff; dissolvedIn?: Stuff; entries: Entry[] }[] = [{ entries: [] }];
  for (const listed of entries) {
    const isSolvent =
      listed.role === "solvent" ||
      (solventsAt.includes(listed.span.start) && !listed.role && !listed.flags.includes("solution"));
    const stuff = stuffIn(listed);
    if ("kind" in stuff) return stuff;
    if (listed.name && !isSolvent && groups[groups.length - 1].stuff) groups.push({ entries: [] });
    const group = groups[groups.length - 1];
    group.entries.push(isSolvent ? { ...listed, role: "solvent", flags: [] } : listed);
    if (listed.name) group[isSolvent ? "dissolvedIn" : "stuff"] = stuff;
  }
  return groups.map(({ stuff, dissolvedIn, entries: own }) => {
    const inherits = !stuff && link !== undefined && earlier !== undefined;
    const { name, species } = stuff ?? (inherits ? earlier : { name: "", species: undefined });
    const flags = own.flatMap((entry) => entry.flags);
    const traits = traitsOf(
      { name, species },
      flags,
      own.flatMap((entry) => placed(entry, {})),
    );
    return { name, species, flags, link, dissolvedIn, data: own.flatMap((entry) => placed(entry, traits)) };
  });
}
