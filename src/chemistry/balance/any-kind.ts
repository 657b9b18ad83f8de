// Balances an equation of any kind. A clean chemical one never waits for the others, which load on first use.

import type { Budget } from "../../base/budget.js";
import type { Refusal } from "../../notation/errors.js";
import type { Reading } from "../../reader/reading.js";
import { isFeasible, type System } from "../../solver/system.js";
import type { Counted } from "../kinds/kinds.js";
import type { Special } from "../kinds/outcome.js";
import { readWithin } from "../shared/read-system.js";
import { balanceReading, withProducts } from "./balance.js";
import { completedReading, completer } from "./medium.js";
import type { BalanceOutcome, Method } from "./outcome.js";

/** A cofactor's name, a letter where a count belongs, or a blank. A guess may have made something else of it. */
const MAY_BE_MISREAD = /[NF]AD|[nf]ad|FMN|[AGUC][TDM]P|CoA|(?![ZMS]n)[A-Z\d)\]][nmxyz](?![a-z])|\(\+|\?|__/;

/** Whether the ordinary reading leaves room for another kind. */
export function mayBeOtherKind(text: string, reading: Reading, system: System): boolean {
  return (
    !isFeasible(system) ||
    ((reading.guesses.length > 0 || reading.notes.length > 0) && MAY_BE_MISREAD.test(text))
  );
}

export async function asOtherKind(
  text: string,
  ordinary: Counted | Refusal,
  budget: Budget,
): Promise<Special | Counted | Refusal | undefined> {
  if (ordinary.kind === "refused" && ordinary.status === "limit") return undefined;
  const { otherKindIn } = await import("../kinds/kinds.js");
  return otherKindIn(text, ordinary.kind === "refused" ? undefined : ordinary, budget);
}

export function balanceAnyKind(
  text: string,
  method: Method,
  budget: Budget,
): BalanceOutcome | Promise<BalanceOutcome | Special> {
  const read = readWithin(text, completer(budget), budget);
  if (read.kind === "refused") return reconsidered(text, read, method, budget);
  const reading = completedReading(read);
  const { system } = read.finding;
  return mayBeOtherKind(text, reading, system)
    ? reconsidered(text, { kind: "counted", reading, system }, method, budget)
    : balanceReading(reading, system, method, budget);
}

async function reconsidered(
  text: string,
  ordinary: Counted | Refusal,
  method: Method,
  budget: Budget,
): Promise<BalanceOutcome | Special> {
  const found = (await asOtherKind(text, ordinary, budget)) ?? ordinary;
  if (found.kind === "counted") return balanceReading(found.reading, found.system, method, budget);
  return found.kind === "refused" ? withProducts(found, text) : found;
}
