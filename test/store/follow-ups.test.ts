// Follow-ups through the real clients, on two replicas that share a database.
import { describe, expect, test } from "vitest";
import { BOT } from "../servers/discord.js";
import { shown } from "../servers/slack.js";
import { until } from "../support/process.js";
import { database, discord, install, slack, start, via } from "../support/replicas.js";

const LYE = "how many moles are in 20 g NaOH";
const HELIUM = "how many moles are in 8 g He";

describe("on Slack", () => {
  test("each student continues their own problem, whichever replica has it, and a private one stays so", async () => {
    const [a, b] = await start(2, { RATE_LIMIT: "0" });
    await install(a);
    const { ts: thread } = via(a).say(LYE);
    await until(() => slack.inThread({ ts: thread })[0]);
    async function say(bot, text: string, where) {
      const count = slack.messages.length;
      via(bot).say(text, where);
      return until(() => slack.messages[count]);
    }
    const inThread = async (bot, user: string, text: string) =>
      shown(await say(bot, text, { user, thread_ts: thread }));

    expect(await inThread(b, "U2", "what about 10 g?")).toMatch(
      /^0\.250 mol of NaOH.*Following on from “20 g NaOH”/s,
    );
    expect(await inThread(b, "U2", HELIUM)).not.toContain("Following on");
    expect(await inThread(b, "U1", "what about 40 g?")).toMatch(/^1\.00 mol of NaOH/);
    expect(await inThread(a, "U2", "what about 40 g?")).toMatch(/^9\.99 mol of He/);

    const secret = await say(a, "how many moles are in 7 g LiF private", { user: "U3", thread_ts: thread });
    expect(secret.ephemeral).toBe(true);
    expect(await inThread(b, "U3", "what about 14 g? private")).toContain("LiF");
    for (const user of ["U3", "U1"]) expect(await inThread(b, user, "what about 14 g?")).not.toContain("LiF");

    await say(a, "N2 + H2 -> NH3", { channel: "D1" });
    expect(shown(await say(b, "i got 1 3 2, is that right?", { channel: "D1" }))).toMatch(/^Right!/);
    // Another thread has no problem to continue.
    expect(shown(await say(b, "show steps", {}))).toContain("I did not understand");

    const rows = await database.query(
      "SELECT value, extract(epoch FROM expires - now())::float8 AS seconds FROM stoichbot_records WHERE kind = 'context'",
    );
    expect(rows.length).toBeGreaterThan(3);
    expect(
      rows.filter(
        ({ value, seconds }) =>
          seconds > 3600 || /NaOH|solve/.test(Buffer.from(value, "base64").toString() + value),
      ),
    ).toEqual([]);
  });
});

describe("on Discord", () => {
  const answerTo = (message) => until(() => discord.repliesTo(message)[0]);
  const mention = (text: string, where = {}) => answerTo(discord.say(`<@${BOT.id}> ${text}`, where));
  const reply = (text: string, replyTo, user = "42") => discord.say(text, { replyTo, user, pings: true });

  test("a reply continues the answer that it is to, also after a restart with nothing stored", async () => {
    const bots = await start(2, { ...discord.env, RATE_LIMIT: "0" });
    const [lye, rust] = [await mention(LYE), await mention("Fe + O2 -> Fe2O3", { user: "43" })];
    expect((await mention("what about 10 g?")).content).toMatch(/^\*\*0\.250 mol of NaOH/);
    expect((await mention("show steps", { user: "43" })).content).toContain("Balancing by inspection");
    await answerTo(discord.say(HELIUM, { channel: "742" }));
    expect((await answerTo(discord.say("what about 4 g", { channel: "742" }))).content).toMatch(
      /0\.999 mol of He/,
    );
    // What was asked in a direct message is not taken over in a channel.
    expect((await mention("what about 4 g")).content).toMatch(/of NaOH/);

    await Promise.all(bots.map((bot) => bot.stop()));
    await database.empty();
    await start(1, { ...discord.env, RATE_LIMIT: "0" });
    const [thanks, chat] = [reply("thanks!", lye), reply("see you at lunch", lye)];
    expect((await answerTo(reply("what about 40 g?", lye, "43"))).content).toMatch(/^\*\*1\.00 mol of NaOH/);
    expect((await answerTo(reply("i got 2 3 2", rust))).content).toContain("Not balanced yet: Fe is off");
    expect([thanks, chat].flatMap((message) => discord.repliesTo(message))).toEqual([]);
  });

  test("each hint has a button for the next, and Balance this reads a whole message", async () => {
    await start(1, { ...discord.env, RATE_LIMIT: "0" });
    const first = await mention(
      "just a hint: what mass of CO2 comes from 25.0 g of C8H18? C8H18 + O2 -> CO2 + H2O",
    );
    const second = await discord.press(first, "Next hint").reply();
    expect([second.ephemeral, second.content]).toEqual([true, expect.stringMatching(/Hint 2.*Mole ratio/s)]);
    const post =
      "hi!\n2H2 + O2 -> 2H2O\na) How many moles of H2O come from 3 mol O2?\nb) What is that in grams?";
    expect((await discord.messageAction("Balance this", post).reply()).content).toMatch(
      /a\) 6\.00 mol.*b\) 108\.1 g/s,
    );
  });
});
