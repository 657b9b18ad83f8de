import type { Species } from "./equation.js";
import { isKnown } from "./known.js";

const WATER = /^[hd]2[o0](?![a-z\d(])/i;
const OTHER_ADDUCTS = /^(?:nh3|sio2|al2o3|hcl|h2o2|so3)(?![a-z\d(])/i;

/** Rewrites each `*`, `:` and `.` that joins the parts of a hydrate as `·`. Decimal points stay. */
export function markHydrates(text: string): string {
  let partStart = 0;
  return text.replace(
    /[*:·]|\.(?:(\d{1,18})(\.\d{1,18}|\/\d\d?)?)?/g,
    (match, whole: string | undefined, fraction: string | undefined, at: number) => {
      const part = text.slice(Math.max(partStart, at - 60), at);
      const after = text.slice(at + match.length, at + match.length + 8);
      if (whole !== undefined && fraction === undefined && isDecimalPoint(part, after)) return match;
      partStart = at + 1;
      return `·${match.slice(1)}`;
    },
  );
}

function isDecimalPoint(before: string, after: string): boolean {
  if (!/\d$/.test(before)) return false;
  // The count of a hydrate (`·2.5H2O`), or a subscript below 1.
  if (/^\d+$|\D0$/.test(before)) return true;
  if (WATER.test(after)) return false;
  return !(OTHER_ADDUCTS.test(after) && isKnown({ formula: before.replace(/^\d+/, ""), charge: 0 }));
}

/** The parts of a valid formula between its dots, each with its count as written. The first carries the charge. */
export function partsOf({ formula, charge }: Species): { count: string; formula: string; charge: number }[] {
  return formula.split("·").map((part, i) => {
    const count = /^[\d./]*/.exec(part)?.[0] ?? "";
    return { count, formula: part.slice(count.length), charge: i === 0 ? charge : 0 };
  });
}
