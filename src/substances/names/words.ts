/** A lookup of the entries whose word a text starts with. Its index is built on first use. */
export function wordsAt<Value>(
  entries: () => Iterable<readonly [string, Value]>,
): (text: string) => (readonly [rest: string, value: Value])[] {
  let index: Map<string, (readonly [string, Value])[]> | undefined;
  return (text) => {
    if (!index) {
      index = new Map();
      for (const entry of entries()) {
        const key = entry[0].slice(0, 2);
        index.set(key, [...(index.get(key) ?? []), entry]);
      }
    }
    return (index.get(text.slice(0, 2)) ?? [])
      .filter(([word]) => text.startsWith(word))
      .map(([word, value]) => [text.slice(word.length), value]);
  };
}
