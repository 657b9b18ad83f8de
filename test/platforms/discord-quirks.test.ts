// What the real Discord does that a simple client would not expect.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { commands } from "../../commands/index.js";
import { BOT, CHANNEL, DiscordStandIn, GUILDS, ROLES } from "../servers/discord.js";
import { ANSWER_LOST } from "../servers/loopback.js";
import { type Bot, launch, startBot, until } from "../support/process.js";
import { RUST, WATER, WORKSHEET_ANSWER, worksheet } from "../support/samples.js";

let discord: DiscordStandIn;
let bot: Bot;
async function restart(env = {}) {
  await bot?.stop();
  bot = await startBot({ ...discord.env, ...env });
}

async function begin() {
  discord = await new DiscordStandIn().start();
}
async function end() {
  await bot?.stop();
  discord.stop();
  expect(discord.refusals).toEqual([]);
}

const mention = (text: string, where = {}) => discord.say(`<@${BOT.id}> ${text}`, where);
const answerTo = async (message) => (await until(() => discord.repliesTo(message)[0])).content;

describe("a bot that keeps running", () => {
  beforeAll(() => begin().then(() => restart()));
  beforeEach(() => void discord.messages.splice(0));
  afterEach(() => discord.closedDoors.clear());
  afterAll(end);

  test("a mention of our role is answered or explained, and one of another role is not", async () => {
    const other = discord.say(`<@&${ROLES.otherBot}> ${RUST.typed}`);
    expect(await answerTo(discord.say(`<@&${ROLES.ours}> ${RUST.typed}`))).toContain("You mentioned my role");
    expect(await answerTo(discord.say(`<@&${ROLES.ours}> ${RUST.typed}`, { pings: true }))).toContain(
      RUST.answer,
    );
    expect(discord.repliesTo(other)).toEqual([]);
  });

  test("a command's name may be in bold or in code", async () => {
    for (const text of ["**mass** water", "`mass water`", "__/mass__: water"])
      expect(await answerTo(mention(text))).toContain("18.02 g/mol");
  });

  test("where direct messages are closed, a private mention is told so, and its answer is not shown", async () => {
    discord.closedDoors.add("42");
    expect(await answerTo(mention(`${RUST.typed} private`))).toContain("I cannot message you directly");
    expect(JSON.stringify(discord.messages)).not.toContain("Fe");
  });

  test("a forwarded message is read, in a direct message and by the message action", async () => {
    const text = `Who can do ${RUST.typed} for me?`;
    expect(await answerTo(discord.say(text, { channel: "742", forwarded: true }))).toContain(RUST.answer);
    const action = discord.messageAction("Balance this", text, { forwarded: true });
    expect((await action.reply()).content).toContain(RUST.answer);
  });
});

// These read the bot's log, or end it.
describe("a bot that has just started", () => {
  beforeEach(() => begin().then(() => restart()));
  afterEach(end);

  test("what is copied from the help works, and the help fits Discord", async () => {
    const pages = [];
    for (const equation of ["help", "help class", "help lab"])
      pages.push(await discord.slash("balance", { equation }).reply());
    expect(pages.flatMap(({ files }) => files)).toEqual([]);
    const help = pages
      .map(({ content }) => content)
      .join("\n")
      .replace(/\\(.)/g, "$1");
    expect(help).not.toContain("instead of using a slash command");
    const copied = [...new Set(help.split("\n").filter((line) => line.startsWith("/")))];
    expect(copied.length).toBeGreaterThanOrEqual(commands.length);
    // Released versions put an invisible space after the colon.
    for (const line of [...copied, "/practice combustion level:\u200beasy"]) await answerTo(mention(line));
    await until(() => bot.logs().filter(({ status }) => status).length === copied.length + 4);
    expect(bot.logs().filter(({ status }) => status && !/^(?:ok|balanced)$/.test(status))).toEqual([]);
  });

  test("a message whose confirmation is lost is posted once", async () => {
    discord.failOnce(/messages$/, ANSWER_LOST);
    mention(RUST.typed);
    await until(() => bot.logs().some(({ status }) => status === "balanced"));
    expect(discord.messages).toHaveLength(1);
  });

  test("where uploads are limited, a long answer comes whole in several messages", async () => {
    discord.uploadsAreLimited = true;
    const { replies } = discord.slash("balance", { equation: worksheet(40) });
    mention(worksheet(40));
    await until(() => bot.logs().filter(({ status }) => status === "balanced").length === 2);
    for (const messages of [replies, discord.messages])
      expect(JSON.stringify(messages).split(WORKSHEET_ANSWER)).toHaveLength(41);
  });

  test("after a restart, an edited direct message is answered, and a pin is no edit", async () => {
    const [direct, pinned] = [discord.say(WATER.typed, { channel: "742" }), mention("Fe + Xx")];
    discord.edit(pinned, `<@${BOT.id}> ${WATER.typed}`);
    await until(() => discord.repliesTo(pinned)[0]?.edits);
    await restart();
    discord.update(pinned, { pinned: true });
    discord.edit(direct, RUST.typed);
    await until(() => discord.repliesTo(direct).some(({ content }) => content.includes(RUST.answer)));
    expect(discord.messages.filter(({ channel_id }) => channel_id === CHANNEL)).toHaveLength(1);
  });

  test.each([
    [4004, "refused DISCORD_TOKEN"],
    [4011, "Raise DISCORD_SHARD_COUNT"],
  ])("the close code %i ends the process with its own cure, also at the start", async (code, cure) => {
    discord.closeGateway(code);
    expect(await bot.exited).toBe(2);
    discord.refuseSessionsWith = code;
    const again = launch(discord.env);
    expect(await again.exited).toBe(2);
    for (const { output } of [bot, again]) expect(output.stderr.trimEnd().split("\n").at(-1)).toContain(cure);
  });
});

describe("at the start", () => {
  beforeEach(begin);
  afterEach(end);

  test("a loop of restarts stops connecting before Discord would reset the token", async () => {
    discord.sessionsLeft = 20;
    const again = launch(discord.env);
    expect(await again.exited).toBe(2);
    expect(again.output.stderr).toContain("would reset DISCORD_TOKEN");
    expect(discord.sessionsLeft).toBe(20);
  });

  test("a change of DISCORD_GUILD_ID leaves one set of commands", async () => {
    for (const guild of [GUILDS[0], GUILDS[1], ""]) {
      await restart({ DISCORD_GUILD_ID: guild });
      const homes = [...discord.commandSets].flatMap(([home, set]) => (set.length > 0 ? [home] : []));
      expect(homes).toEqual([guild || "global"]);
    }
  });
});
