import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, scratch } from "../support/process.js";

function answers(command: string, name: string, content: string | Buffer) {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return run([command, "--file", path, "--json"])
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const [A, B] = ["H2 + O2 -> H2O", "Fe + O2 -> Fe2O3"];

test.each([
  ["a.csv", `No,Equation,Note\n1,${A},"easy, short"\n2,${B},\n`],
  ["a.csv", `Week 3 homework;;\r\n;;\r\nNr;Gleichung;Punkte\r\n1;${A};1,5\r\n;;\r\n2;${B};2\r\n`],
  ["a.csv", `sep=;\n1;${A}\n2;${B}\n`],
  ["a.csv", `\uFEFF"Equation"\n"${A}"\n"${B}"\n`],
  ["a.csv", "Reactants,Products\nH2 + O2,H2O\nFe + O2,Fe2O3\n"],
  ["a.csv", `name,equation,product\nwater,${A},H2O\n"rust\nof iron",${B},Fe2O3\n`],
  ["a.txt", Buffer.from(`\uFEFFid\ttask\n1\t${A}\n2\t${B}\n`, "utf16le")],
  ["a.txt", `1|${A}|x\n2|${B}|y\n`],
])("a table in %s: %j", (name, content) => {
  expect(answers("balance", name, content).map(({ input }) => input)).toEqual([A, B]);
});

test.each([
  "H2, O2 -> H2O\nFe, O2 -> Fe2O3",
  "H2\t+\tO2 -> H2O\nFe\t+\tO2 -> Fe2O3",
  "0,5 O2 + H2 -> H2O\n1,5 O2 + 2 Fe -> Fe2O3",
])("plain lines stay whole: %j", (content) => {
  expect(answers("balance", "a.txt", content).map(({ input }) => input)).toEqual(content.split("\n"));
});

test("a list of amounts keeps its commas, unless a header shows a table", () => {
  expect(answers("convert", "a.csv", "Run;Amount\n1;NaH (60%, 1 g)\n")[0].moles).toBeCloseTo(0.025, 4);
  expect(
    answers("table", "a.txt", "1 g PhOH, 1 eq NaOH\n2 g PhOH, 1 eq KOH\n").map(({ rows }) => rows.length),
  ).toEqual([2, 2]);
});

test("a row with a mistake is reported, and columns give options", () => {
  expect(answers("balance", "a.csv", `1,H2 + Xx -> H2O\n2,${B}\n`).map(({ status }) => status)).toEqual([
    "error",
    "balanced",
  ]);
  expect(answers("amounts", "a.csv", `Equation,Have\n${A},"1 g H2, 1 g O2"\n`)[0].limiting).toBe("O2");
  expect(
    answers("mass", "a.csv", "Shelf,Substance\nA1,NaCl\nB2,water\n").map(({ formula }) => formula),
  ).toEqual(["NaCl", "H2O"]);
});

test("columns are worked with as options, as amounts and as the rows of one table", () => {
  const [heated] = answers("energy", "a.csv", "equation,Temperature (K)\nCaCO3 -> CaO + CO2,1200\n");
  expect(heated.gibbs).toBeCloseTo(-13.0, 1);
  expect(answers("convert", "a.csv", "substance,amount\nKCl,2 mol\n")[0].grams).toBeCloseTo(149.1, 1);
  const tables = answers("table", "a.csv", "reagent,amount\n4-bromoanisole,500 mg\nPhB(OH)2,1.2 eq\n");
  expect(tables).toHaveLength(1);
  expect(tables[0].rows[1].grams).toBeCloseTo(0.391, 3);
});

test("a cell that cannot be used fails its row, and an unused column is named on standard error", () => {
  const input = "id,equation,medium\n1,MnO4- + I- -> MnO2 + I2,salty\n";
  const { status, stdout, stderr } = run(["redox"], { input });
  expect([status, stderr]).toEqual([1, "stoichbot: Did not use the column “id”.\n"]);
  expect(stdout).toContain("“salty” is not a medium");
});

test("a PDF gets one line", () => {
  const { status, stdout, stderr } = run(["balance"], { input: "%PDF-1.4\n1 0 obj\n<< >>\n" });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^stoichbot: This is a PDF.*\n$/);
});
