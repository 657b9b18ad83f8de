// Reads what /solve is to find. Each wish becomes a datum that is asked of one sample.

import { quote, type Refusal, refuse, shifted } from "../../../notation/errors.js";
import type { Entry } from "../../../reader/problem/tokens.js";
import { DENSITY } from "../../topics/amounts.js";
import { gives, isSameStuff, type Placed, type Sample, type Stuff } from "../../topics/topic.js";
import { overallAmong } from "../overall.js";
import { phaseOf } from "../phase.js";
import { placesOf } from "../places.js";
import { entriesIn, stuffIn, traitsOf } from "./samples.js";

/** It picks a sample by its place in the problem. */
const ORDINAL = /\b(\d\d?)(?:st|nd|rd|th)\b/;

/** The sample that a wish is about, unless it says which: the last of its substance that does not give what is wished. */
function meantBy(
  samples: readonly Sample[],
  stuff: Stuff | undefined,
  link: Entry["link"],
  { property }: Pick<Placed, "property">,
): number {
  const isOverall = overallAmong(
    samples.flatMap(({ data }) => data),
    [],
  );
  const isOpen = (one: Sample): boolean =>
    (!stuff || isSameStuff(one, stuff)) &&
    !(one.name === "" && one.data.length > 0 && one.data.every((datum) => isOverall(datum.property))) &&
    (link && link !== "first"
      ? one.link === link
      : !["left", "used", "theoretical"].includes(one.link ?? ""));
  const lacks = (one: Sample): boolean =>
    !one.data.some((datum) => datum.property === property && (datum.measure ?? datum.change));
  if (link === "first") return samples.findIndex(isOpen);
  const open = samples.findLastIndex((one) => isOpen(one) && lacks(one));
  return open >= 0 ? open : samples.findLastIndex(isOpen);
}

export interface Wish {
  /** The place of its sample. A sample that the problem has no item for comes after all the others. */
  readonly at: number;
  /** With the wish among its data, as the last. */
  readonly sample: Sample;
}

/** `start` is where the text stands in the option. */
export function wishIn(text: string, samples: readonly Sample[], start = 0): Wish | Refusal {
  const [ordinal = "", place] = ORDINAL.exec(text) ?? [];
  const entries = entriesIn(text.replace(ordinal, " ".repeat(ordinal.length)), "wish");
  if ("kind" in entries) return shifted(entries, start);
  const [entry] = entries;
  const stuff = stuffIn(entry);
  if ("kind" in stuff) return shifted(stuff, start);
  const datum = entry.data[0] && { ...entry.data[0], asked: "plainly" as const, start };
  const [first] = datum && !datum.measure ? (placesOf(datum, entry, {})[0] ?? []) : [];
  if (!datum || !first || entries.length > 1 || (place && !samples[Number(place) - 1]))
    return refuse(
      "bad-option",
      `I cannot tell what to find from ${quote(text.trim())}. Name a unit or a property, as in find:"g CO2" or find:molality.`,
      { start, end: start + text.length },
    );
  if (first.property.scope && !entry.name)
    return { at: samples.length, sample: { name: "", flags: [], data: [first] } };
  const named = entry.name && entry.role !== "solvent" ? stuff : undefined;
  const found = place ? Number(place) - 1 : meantBy(samples, named, entry.link, first);
  const { name, species } = named ?? samples.at(-1) ?? stuff;
  const link = entry.link === "first" ? undefined : entry.link;
  const sample: Sample = samples[found] ?? { name, species, data: [], flags: [], link };
  const flags = [...sample.flags, ...entry.flags];
  const traits = {
    ...traitsOf(sample, flags, [...sample.data, first]),
    hasDensity: gives(sample, DENSITY) && phaseOf(sample) !== "solution",
  };
  const [[wished]] = placesOf(datum, entry, traits);
  return {
    at: found < 0 ? samples.length : found,
    sample: { ...sample, flags, data: [...sample.data, wished] },
  };
}

export function withWishes(given: readonly Sample[], find: string): Sample[] | Refusal {
  const samples = [...given];
  for (const { 0: text, index } of find.matchAll(/(?:[^,;]|,(?=[\dN]))+/g)) {
    const wish = wishIn(text, samples, index);
    if ("kind" in wish) return wish;
    samples[wish.at] = wish.sample;
  }
  return samples;
}
