import type { Span } from "../../notation/errors.js";

type Replacement = string | ((match: RegExpMatchArray) => string);

/** A piece of a new text, and the span of the old one that it stands for. */
export interface Part extends Span {
  readonly text: string;
}

/** A rewritten text that remembers where each of its characters was typed. */
export class TracedText {
  private constructor(
    readonly value: string,
    readonly typed: string,
    /** Left out while nothing has moved. */
    private readonly origins?: { readonly starts: number[]; readonly ends: number[] },
  ) {}

  static of(typed: string): TracedText {
    return new TracedText(typed, typed);
  }

  /** Replaces each match of a global pattern. */
  replace(pattern: RegExp, replacement: Replacement): TracedText {
    if (this.value.search(pattern) < 0) return this;
    return this.edited(
      Array.from(this.value.matchAll(pattern), (match) => ({
        start: match.index,
        end: match.index + match[0].length,
        text: typeof replacement === "string" ? replacement : replacement(match),
      })),
    );
  }

  /** Replaces each of these spans, which are in order. */
  edited(edits: readonly Part[]): TracedText {
    if (edits.length === 0) return this;
    const parts: Part[] = [];
    let done = 0;
    for (const edit of edits) {
      parts.push({ start: done, end: edit.start, text: this.value.slice(done, edit.start) }, edit);
      done = edit.end;
    }
    parts.push({ start: done, end: this.value.length, text: this.value.slice(done) });
    return this.rebuilt(parts);
  }

  /** The text of these parts alone. One that is as long as its span is traced character by character. */
  rebuilt(parts: readonly Part[]): TracedText {
    const [starts, ends]: number[][] = [[], []];
    let value = "";
    for (const { start, end, text } of parts) {
      const isAligned = text.length === end - start;
      value += text;
      for (let i = 0; i < text.length; i++) {
        starts.push(this.startOf(isAligned ? start + i : start));
        ends.push(this.endOf(isAligned ? start + i : end - 1));
      }
    }
    return new TracedText(value, this.typed, { starts, ends });
  }

  slice({ start, end }: Span): string {
    return this.value.slice(start, end);
  }

  /** Where a span of this text was typed. */
  origin({ start, end }: Span): Span {
    const last = this.value.length - 1;
    if (last < 0) return { start: 0, end: this.typed.length };
    const first = Math.max(0, Math.min(start, last));
    return { start: this.startOf(first), end: this.endOf(Math.max(first, Math.min(end - 1, last))) };
  }

  /** What was typed for a span of this text. */
  asTyped(span: Span): string {
    const { start, end } = this.origin(span);
    return this.typed.slice(start, end);
  }

  private startOf(index: number): number {
    return this.origins ? this.origins.starts[index] : index;
  }

  private endOf(index: number): number {
    return this.origins ? this.origins.ends[index] : index + 1;
  }
}
