import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { alignColumns } from "../src/chat/layout.js";

/** The rows of a tab-separated set, from the folder that is given on the command line. */
export function rowsOf(set: string): string[][] {
  const path = join(process.argv[2] ?? "", `${set}.tsv`);
  if (!existsSync(path)) {
    console.error(
      `Cannot find ${path}. Give the folder of the data sets, which docs/benchmarks.md describes.`,
    );
    process.exit(2);
  }
  return readFileSync(path, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
}

export function printTable(rows: readonly (readonly unknown[])[]): void {
  console.log(
    `${alignColumns(
      rows.map((row) => row.map(String)),
      Infinity,
    ).join("\n")}\n`,
  );
}

export function total(vector: readonly bigint[]): bigint {
  return vector.reduce((a, b) => a + b);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that a noisy moment hits all alike. */
export async function race(rounds: number, ...works: (() => unknown)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) times[i].push(await milliseconds(work));
  }
  return times.map(median);
}
