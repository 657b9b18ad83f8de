import { expect, test } from "vitest";
import { ask } from "../../src/index.js";
import { textOf } from "../support/chat.js";

test.each([
  ["is PbI2 soluble?", [false], "Pb²⁺ is an exception"],
  ["does sodium carbonate dissolve in water", [true], "Compounds of Na⁺ are soluble"],
  ["is CaSO4 soluble or insoluble", [false], "Books disagree"],
  ["which of these are soluble: AgCl, KNO3", [false, true], "KNO₃ is soluble"],
  ["is Al2S3 soluble", undefined, "reacts with water"],
  ["is AgCl soluble in ammonia", undefined, "I do not do"],
  ["is CaCO3 soluble in acid", undefined, "I do not do"],
])("%s", async (question, verdicts, said) => {
  expect((await ask(question)).answers?.map(({ soluble }) => soluble)).toEqual(verdicts);
  expect(await textOf(`/ask ${question}`)).toContain(said);
});
