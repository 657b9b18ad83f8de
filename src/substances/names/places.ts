// What the positions of a chain or a ring can take. Their signs are explained in the table of skeletons.

/** How many of a group there are, and where the name puts them. */
export interface Counted {
  readonly locants: readonly string[];
  readonly count: number;
}

export const isNumber = (locant: string): boolean => /^\d+$/.test(locant);

const UNSATURATED = /[cn]/g;
/** How many groups a place takes. The end of a chain takes three. */
const ROOM: Readonly<Record<string, number>> = { C: 3, "=": 2, N: 1, c: 1 };

export const signsAt = (places: string, locants: readonly string[]): string =>
  locants.map((at) => places[Number(at) - 1] ?? "?").join("");

/** Whether there is room at each of these positions. Locants such as N and 4' are taken on trust. */
export function hasRoom(places: string, locants: readonly string[]): boolean {
  if (places === "?") return true;
  const numbers = locants.filter(isNumber);
  return numbers.every(
    (at) => numbers.filter((other) => other === at).length <= (ROOM[signsAt(places, [at])] ?? 0),
  );
}

/** The places after these have been given a hydrogen. */
export function saturated(places: string, locants: readonly string[]): string {
  return places.replace(UNSATURATED, (sign, i: number) =>
    locants.includes(`${i + 1}`) ? sign.toUpperCase() : sign,
  );
}

/** The places of a ring after a hydro prefix, if it can take that many hydrogens. */
export function withHydro(places: string, { locants, count }: Counted): string | undefined {
  const open = places.match(UNSATURATED)?.length ?? 0;
  const isFused = places.length > 6;
  // The two carbons that two rings share have no place in the list.
  const most = open + (isFused ? 2 : 0);
  // One of them may be where the ring has its own hydrogen, which then moves, as in "2,3-dihydropyran".
  const isNew = /^[cn]*(?:[CN][cn]*)?$/.test(signsAt(places, locants.filter(isNumber)));
  if (count % 2 === 1 || open === 0 || count > most || !isNew || new Set(locants).size < locants.length)
    return undefined;
  if (count === most && places.length <= 8) return places.replace(UNSATURATED, (sign) => sign.toUpperCase());
  return isFused && locants.length !== count ? undefined : saturated(places, locants);
}

/** An oxo takes the place of two hydrogens on a carbon, and of none on a sulfur. */
export function hydrogensLost(places: string, { locants, count }: Counted): number | undefined {
  if (locants.length !== count)
    return !places.includes("S") && places.split("C").length > count ? 2 * count : undefined;
  const signs = signsAt(places, locants);
  return /^[CS]+$/.test(signs) ? 2 * signs.replaceAll("S", "").length : undefined;
}
