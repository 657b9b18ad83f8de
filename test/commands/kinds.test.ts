// General, nuclear and skeleton equations as a chat meets them.
import fc from "fast-check";
import { expect, test } from "vitest";
import { ask, balance } from "../../src/index.js";
import { press, runCall, runMessage, textOf } from "../support/chat.js";

test.each([
  ["can you balance CnH2n + O2 -> CO2 + H2O please", "2CnH2n + 3nO2 -> 2nCO2 + 2nH2O"],
  ["please balance M + O2 -> M2O3", "4M + 3O2 -> 2M2O3"],
  ["can you balance n CH2=CHCl -> -(CH2-CHCl)-n", "nCH2CHCl -> (CH2CHCl)n"],
  ["please balance CnH2n + O2 -> CO2 + H2O for n = 2", "C2H4 + 3O2 -> 2CO2 + 2H2O"],
  ["Find the missing particle: 226Ra -> 222Rn + ?", "^{226}_{88}Ra -> ^{222}_{86}Rn + ^{4}_{2}He"],
  ["I-131 emits a beta particle", "^{131}_{53}I -> ^{131}_{54}Xe + ^{0}_{-1}e"],
  ["write the alpha decay of U-238", "^{238}_{92}U -> ^{234}_{90}Th + ^{4}_{2}He"],
  ["show the steps for the beta decay of carbon-14", "^{14}_{6}C -> ^{14}_{7}N + ^{0}_{-1}e"],
  ["complete the nuclear equation: Ra-226 -> ? + He-4", "^{226}_{88}Ra -> ^{222}_{86}Rn + ^{4}_{2}He"],
])("%s", async (message, equation) => {
  expect((await ask(message)).answers).toEqual([{ equation }]);
});

test.each([
  ["what is the mechanism of the alpha decay of U-238", /I do not do/],
  ["/amounts CnH2n + O2 -> CO2 + H2O have:5 g O2", /Here I need a number in place of n/],
  ["/energy RCOOH + NaOH -> RCOONa + H2O", /As a placeholder, I take it only to balance/],
  ["/amounts U-238 -> Th-234 + He-4 have:5 g U-238", /nuclear equation/],
])("%s is refused", async (message, why) => {
  expect(await textOf(message)).toMatch(why);
});

test.each([
  "CnH2n+2 + O2 -> CO2 + H2O",
  "CxHy+2Oz + O2 -> CO2 + H2O",
  "M -> M^n+ + e-",
  "RCOOH + R'OH -> RCOOR' + H2O",
  "NADP+ + H2O -> NADPH + H+ + O2",
  "U-235 + n -> Ba-141 + Kr-92 + x n",
  "Na-22 -> Ne + e+",
  "/balance gamma decay of Tc-99m",
])("each button under %s comes to the same answer", async (message) => {
  const { reply } = await runMessage(message);
  expect(reply.buttons.length).toBeGreaterThan(1);
  for (const { label, call } of reply.buttons) {
    const { blocks } = (await runCall(call)).reply;
    const shown = blocks.findLast(({ kind }) => kind === "equation" || kind === "image");
    if (label === "Picture") expect(shown.kind).toBe("image");
    else expect(shown.text).toBe(reply.blocks[0].text);
  }
});

test("an ionic skeleton leads with its answer and offers the other medium, and its JSON is still infeasible", async () => {
  const skeleton = "ClO3- + I- -> Cl- + I2";
  expect(await textOf(skeleton)).toMatch(
    /^ClO₃⁻ \+ 6 I⁻ \+ 6 H⁺ → .*\nI added H⁺ and H₂O, taking the solution to be acidic/,
  );
  expect(await press(skeleton, "In basic solution")).toMatch(
    /^ClO₃⁻ \+ 6 I⁻ \+ 3 H₂O → Cl⁻ \+ 3 I₂ \+ 6 OH⁻/,
  );
  expect(await press(skeleton, "Steps")).toMatch(/half-reactions/);
  expect((await balance(skeleton)).status).toBe("infeasible");
  expect(await textOf("Cu + Ag+ -> Cu + Ag")).toMatch(/^This cannot be balanced/);
});

test("no mix of their signs throws, or points outside the text", async () => {
  const bit = fc.constantFrom(
    ..."Cn H2n +2 Cx Hy O2 H2O M R' X n x (C2H4) -1 /2 ^ _{ } ( ) · + - U-238 ²³⁴₉₀Th α e- ? 3 0 NAD+ ATP".split(
      " ",
    ),
    " + ",
    " + ",
    " ",
    " n=0",
    " decay of ",
  );
  const side = fc.array(bit, { minLength: 1, maxLength: 6 }).map((bits) => bits.join(""));
  await fc.assert(
    fc.asyncProperty(side, side, async (left, right) => {
      const typed = `${left} -> ${right}`;
      const { start = 0, end = 0 } = (await balance(typed)).error ?? {};
      expect(0 <= start && start <= end && end <= typed.length).toBe(true);
    }),
  );
});
