import TinyQueue from "tinyqueue";
import type { Span } from "./errors.js";
import type { Frame } from "./frames.js";
import type { Option } from "./terms.js";

/** A frame with the options of each of its pieces. */
export interface Layout {
  readonly frame: Frame;
  readonly slots: readonly (readonly Option[])[];
  readonly leftSlots: number;
  /** The sentences round the equation. */
  readonly ignored: readonly Span[];
}

/** One option for each piece. */
export interface Selection {
  readonly layout: Layout;
  readonly options: readonly Option[];
  readonly cost: number;
}

/** A selection, as its last difference from the cheapest one. */
interface Node {
  readonly layout: Layout;
  readonly cost: number;
  readonly slot: number;
  readonly rank: number;
  readonly parent?: Node;
}

export function cheapest(layout: Layout): Selection {
  const options = layout.slots.map((slot) => slot[0]);
  return { layout, options, cost: options.reduce((total, { cost }) => total + cost, layout.frame.cost) };
}

/** Every selection that could balance, in order of cost. Each takes time in proportion to the text. */
export function* ranked(layouts: readonly Layout[]): Generator<Selection> {
  const roots = layouts
    .flatMap(pruned)
    .map((layout) => ({ layout, cost: cheapest(layout).cost, slot: -1, rank: 0 }));
  const open = new TinyQueue<Node>(roots, (a, b) => a.cost - b.cost);
  for (let node = open.pop(); node; node = open.pop()) {
    const { layout, cost, slot, rank, parent } = node;
    const options = layout.slots.map((choices) => choices[0]);
    for (let change: Node | undefined = node; change?.parent; change = change.parent) {
      options[change.slot] = layout.slots[change.slot][change.rank];
    }
    yield { layout, options, cost };

    // Go further in the slot last changed, or change a later one: that reaches each selection once.
    const step = (at: number, to: number, from: Node | undefined): void => {
      const choices = layout.slots[at];
      if (to < choices.length)
        open.push({
          layout,
          cost: cost + choices[to].cost - choices[to - 1].cost,
          slot: at,
          rank: to,
          parent: from,
        });
    };
    if (slot >= 0) step(slot, rank + 1, parent);
    for (let later = slot + 1; later < layout.slots.length; later++) step(later, 1, node);
  }
}

const PRUNING_PASSES = 3;

/** Drops each option with an element that the other side cannot have. */
function pruned(layout: Layout): Layout[] {
  const elementsIn = (options: readonly Option[]): string[] =>
    options.flatMap(({ terms }) => terms.flatMap(({ species }) => species.elements));
  let { slots } = layout;
  for (let pass = 0; pass < PRUNING_PASSES; pass++) {
    const left = new Set(elementsIn(slots.slice(0, layout.leftSlots).flat()));
    const right = new Set(elementsIn(slots.slice(layout.leftSlots).flat()));
    if (left.size === right.size && [...left].every((element) => right.has(element))) break;
    slots = slots.map((options) =>
      options.filter((option) =>
        elementsIn([option]).every((element) => left.has(element) && right.has(element)),
      ),
    );
  }
  return slots.every((options) => options.length > 0) ? [{ ...layout, slots }] : [];
}
