// Commands that stand for later ones: they attach files, or take long without counting their steps.
import { commands as released } from "../../dist/commands/index.js";
import { takeTurn } from "../../dist/src/chat/pool/turn.js";

export const CSV = "name,grams\r\n@everyone,1.5\r\n";
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100"><path d="M10 50H290" stroke="black"/></svg>';

const command = (name, reply) => ({
  name,
  summary: name,
  options: { text: { summary: "Anything", required: true } },
  examples: ["x"],
  run: ({ text }) => ({ result: { input: text, status: "ok" }, reply: () => reply(text) }),
});
const says = (text) => ({ kind: "text", text });
const ANSWER = [
  { kind: "gap" },
  { kind: "equation", text: "2 KMnO₄ + 16 HCl → 2 KCl + 2 MnCl₂ + 5 Cl₂ + 8 H₂O", tone: "lead" },
  says("This is the only way to balance it."),
];

export const commands = [
  ...released,
  command("sheet", (text) => ({
    blocks: [says("A sheet")],
    buttons: [{ label: "CSV", call: { command: "csv", values: { text } } }],
  })),
  command("csv", (text) => ({
    blocks: [{ kind: "file", name: "table.csv", text: CSV }],
    private: text === "secret",
  })),
  command("draw", () => ({ blocks: [says("Ethane"), { kind: "image", text: "A line", svg: SVG }] })),
  // The answer to a worksheet of so many lines, without the work.
  command("recite", (lines) => ({ blocks: Array(Number(lines)).fill(ANSWER).flat().slice(1) })),
  command("dawdle", (milliseconds) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(milliseconds));
    return { blocks: [says("Done")] };
  }),
];

export default (turn) => takeTurn(commands, turn);
