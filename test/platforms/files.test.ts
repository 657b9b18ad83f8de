import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { finish } from "../../src/chat/render/finish.js";
import { renderForConsole } from "../../src/platforms/console/render.js";
import { DiscordStandIn } from "../servers/discord.js";
import { CHANNEL, SlackStandIn, shown } from "../servers/slack.js";
import { CSV, commands } from "../support/extra-commands.mjs";
import { serveHere } from "../support/in-process.js";
import { until } from "../support/process.js";
import { PNG_SIGNATURE } from "../support/samples.js";

const [discord, slack] = [new DiscordStandIn(), new SlackStandIn()];
let stop: () => Promise<void>;

beforeAll(async () => {
  await Promise.all([discord.start(), slack.start()]);
  ({ stop } = await serveHere({ ...discord.env, ...slack.env("socket") }, commands, "extra-commands.mjs"));
});
afterEach(() => {
  expect([...discord.refusals, ...slack.refusals]).toEqual([]);
  discord.uploadsAreLimited = slack.uploadsAreDisabled = false;
  slack.files.length = 0;
});
afterAll(async () => {
  await stop();
  discord.stop();
  slack.stop();
});

const asText = ({ name, data }) => [name, data.toString()];

test("a button gives a text file", async () => {
  const { files } = await discord.press(await discord.slash("sheet", { text: "x" }).reply(), "CSV").reply();
  expect(files.map(asText)).toEqual([["table.csv", CSV]]);

  const sheet = await slack.slash("/sheet", "x").reply();
  slack.press(sheet, "CSV");
  const file = await until(() => slack.files[0]);
  expect([...asText(file), file.channel, file.thread_ts]).toEqual(["table.csv", CSV, CHANNEL, sheet.ts]);
});

test("a private file stays private, even from a button on a public answer", async () => {
  const press = slack.press(await slack.slash("/sheet", "secret").reply(), "CSV");
  expect(await press.reply()).toMatchObject({ ephemeral: true, text: expect.stringContaining("direct") });
  expect(slack.files.map(({ channel }) => channel)).toEqual(["DU1"]);
});

test("where no file can go, its lines come as text", async () => {
  discord.uploadsAreLimited = slack.uploadsAreDisabled = true;
  const { content } = await discord.slash("csv", { text: "x" }).reply();
  expect(content).toMatch(/^name,grams\n@\u200beveryone,1.5\n.*would not take a file/);
  expect(shown(await slack.slash("/csv", "x").reply())).toMatch(/^name,grams\n@everyone,1.5\n.*disabled/);
});

test("a ready SVG becomes a picture beside the words", async () => {
  const reply = await discord.slash("draw", { text: "x" }).reply();
  expect(reply.content).toContain("Ethane");
  expect(shown(await slack.slash("/draw", "x").reply())).toContain("Ethane");
  for (const { data, description } of [reply.files[0], slack.files[0]]) {
    expect([data.toString("hex", 0, 8), description]).toEqual([PNG_SIGNATURE, "A line"]);
    expect([data.readUInt32BE(16), data.readUInt32BE(20)]).toEqual([600, 200]);
  }
});

test("the console chat saves a text file, and the CLI prints it", async () => {
  const reply = { blocks: [{ kind: "file", name: "table.csv", text: CSV }] };
  const [, path] = /^Saved the file as (.*table\.csv)$/.exec(await renderForConsole(await finish(reply)));
  expect(readFileSync(path, "utf8")).toBe(CSV);
  expect(await renderForConsole(reply)).toBe("name,grams\n@everyone,1.5");
});
