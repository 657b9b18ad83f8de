// Puts the pieces of an organic name together, if each group surely has a place and a count.

import { countOf } from "../../notation/equation.js";
import { species } from "../../notation/formula.js";
import type { Multiple } from "../../notation/hill.js";
import { RADICALS } from "../tables/organic.js";
import { type Counted, hasRoom, hydrogensLost, isNumber, signsAt, withHydro } from "./places.js";

/** A parent or a group. */
export interface Piece {
  readonly parts: readonly Multiple[];
  /** As in the table of skeletons. It is left out for a group that carries no other. */
  readonly places?: string;
  /** The groups that its ending stands for: "propan-2-one" has an oxo. */
  readonly own?: readonly Group[];
}

export interface Group extends Piece, Counted {
  /** A radical can stand before "ether" or "acetate". An oxo and a hydro need a place of their own kind. */
  readonly kind: "radical" | "halogen" | "other" | "oxo" | "hydro";
}

export const scaled = (parts: readonly Multiple[], factor: number): Multiple[] =>
  parts.map(([formula, times]) => [formula, times * factor]);

export function atomsOf({ parts }: Piece, symbol: string): number {
  return parts.reduce(
    (sum, [formula, times]) => sum + times * countOf(species(formula), symbol).toNumber(),
    0,
  );
}

const isRing = ({ places }: Piece): boolean => /[cnNOS]/.test(places ?? "");
const isHeterocycle = ({ places }: Piece): boolean => /[nNOSx?]/.test(places ?? "");

const PHENYL = RADICALS.get("phenyl")?.places;

/** A hydro belongs to the ring that follows it at once, unless that is a phenyl, or else to the head. */
function hydrogenated(
  pieces: readonly Piece[],
  groups: readonly Group[],
): (string | undefined)[] | undefined {
  const places = pieces.map((piece) => piece.places);
  for (const [i, group] of groups.entries()) {
    if (group.kind !== "hydro") continue;
    const at = isRing(pieces[i + 1]) && pieces[i + 1].places !== PHENYL ? i + 1 : groups.length;
    places[at] = withHydro(places[at] ?? "", group);
    if (places[at] === undefined) return undefined;
  }
  return places;
}

/** The 3 of "3-pyridylmethanol" is a position of the group itself. */
const mayBeOwn = ({ places, locants }: Group): boolean =>
  locants.length === 1 &&
  places !== undefined &&
  (places === "?" || places.length > 2) &&
  hasRoom(places, locants);

/**
 * Each group sits on the head, or on a group that follows it without brackets. `places` ends with those of the head.
 * Beside an aromatic head, a locant is always taken as one of the head's.
 */
function allHaveRoom(groups: readonly Group[], places: readonly (string | undefined)[]): boolean {
  const head = places.at(-1) ?? "";
  const isElsewhere = (group: Group, i: number): boolean =>
    (mayBeOwn(group) && !/[NOS]/.test(head)) ||
    places.slice(i + 1, -1).some((later) => later !== undefined && hasRoom(later, group.locants));
  // The one locant of "4-dimethylamino" is that of the group after the methyls.
  const lacksCarrier = ({ locants, count }: Group, i: number): boolean =>
    count > 1 &&
    locants.length === 1 &&
    isNumber(locants[0]) &&
    (groups[i + 1]?.places === undefined || groups[i + 1].locants.length > 0);
  if (groups.some(lacksCarrier)) return false;
  const onHead = groups.filter(
    (group, i) =>
      group.kind !== "hydro" && group.kind !== "oxo" && (/[cnx]/.test(head) || !isElsewhere(group, i)),
  );
  return hasRoom(
    head,
    onHead.flatMap(({ locants }) => locants),
  );
}

/** An oxo may be meant for a ring or a sulfur that follows it, where it takes no hydrogens. */
function isOnHead(oxo: Group, later: readonly Group[], all: readonly Group[], places: string): boolean {
  if (later.some(isHeterocycle)) return false;
  const mayCarry = (group: Group): boolean => isRing(group) || group.places === "-";
  if (oxo.locants.length > 0) return !later.some((group) => group.locants.length === 0 && mayCarry(group));
  // Without a locant, nothing else may compete for the saturated places.
  const competes = (other: Group): boolean =>
    other !== oxo && (other.kind === "oxo" || (other.kind === "hydro" && /[cn]/.test(places)));
  return !later.some(mayCarry) && !all.some(competes);
}

/** The N of "N-methylpyridine" has no hydrogen to give, so the name is that of an ion or of another ring. */
function lacksNitrogen(groups: readonly Group[], head: Piece, places: string): boolean {
  const inRing = places.replace(/[^nN]/g, "").length;
  if (inRing === 0 || atomsOf(head, "N") > inRing) return false;
  const onNitrogen = groups.flatMap(({ kind, locants }, i) =>
    kind === "hydro" || groups.slice(i + 1).some((later) => later.places === "-")
      ? []
      : locants.filter((at) => at === "n" || signsAt(places, [at]) === "N"),
  );
  return onNitrogen.length > places.replace(/[^N]/g, "").length;
}

/** The head with all of the groups. There is none if they find no place, or would take the `kept` hydrogens of an acid. */
export function assemble(prefixes: readonly Group[], head: Piece, kept = 0): Multiple[] | undefined {
  const groups = [...prefixes, ...(head.own ?? [])];
  const places = hydrogenated([...groups, head], groups);
  if (!places || !allHaveRoom(groups, places) || lacksNitrogen(groups, head, places.at(-1) ?? ""))
    return undefined;
  const added = groups.reduce((sum, { kind, count }) => sum + (kind === "hydro" ? count : 0), 0);
  const parts: Multiple[] = [...head.parts, ["H", added]];
  let free = atomsOf(head, "H") + added - kept;
  for (const [i, group] of [...groups.entries()].reverse()) {
    if (group.kind === "hydro") continue;
    // Only an ending, as in "indanone", can do without a locant on a ring that is partly aromatic.
    const lacksLocant = group.locants.length === 0 && i < prefixes.length && /[cn]/.test(places.at(-1) ?? "");
    if (group.kind === "oxo" && lacksLocant) return undefined;
    if (group.kind === "oxo" && !isOnHead(group, groups.slice(i + 1), groups, places.at(-1) ?? ""))
      return undefined;
    const lost = group.kind === "oxo" ? hydrogensLost(places.at(-1) ?? "", group) : group.count;
    if (lost === undefined || lost > free) return undefined;
    free += (group.places === undefined ? 0 : atomsOf(group, "H") * group.count) - lost;
    parts.push(...scaled(group.parts, group.count), ["H", -lost]);
  }
  return parts;
}
