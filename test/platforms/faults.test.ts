// Each kind of request is made once to learn its calls. Then each call fails in turn, with each of its errors.
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SetupError } from "../../src/chat/platform.js";
import { BOT, DiscordStandIn } from "../servers/discord.js";
import { DISCORD_FAULTS, SLACK_FAULTS } from "../servers/faults.js";
import { SlackStandIn } from "../servers/slack.js";
import { commands } from "../support/extra-commands.mjs";
import { serveHere } from "../support/in-process.js";
import { until } from "../support/process.js";
import { RUST, WATER } from "../support/samples.js";

const [discord, slack] = [new DiscordStandIn(), new SlackStandIn()];
let bot: Awaited<ReturnType<typeof serveHere>>;

/** A deferral adds calls, so the scenario decides whether there is one, and not the speed of the machine. */
const patienceWith = ({ command }) => (command === "dawdle" ? 0 : 60_000);

beforeAll(async () => {
  await Promise.all([discord.start(), slack.start()]);
  const env = { ...discord.env, ...slack.env("socket") };
  bot = await serveHere(env, commands, "extra-commands.mjs", { patienceWith });
});
afterAll(async () => {
  await bot.stop();
  discord.stop();
  slack.stop();
});

async function served(send) {
  bot.logs.length = 0;
  const sent = send();
  await until(() => bot.logs.some(({ msg }) => msg === "Request"));
  return sent;
}
const mention = (text: string) => discord.say(`<@${BOT.id}> ${text}`);
const discordSlash = (equation: string, more = {}) => discord.slash("balance", { equation, ...more });
const publicAnswer = async (send) => (await served(send)).replies[0];

/** A scenario prepares without faults, and gives the request to make. */
const PLATFORMS = {
  discord: {
    service: discord,
    faults: DISCORD_FAULTS,
    shown: () => [
      ...discord.messages.map((one) => ({ ...one, isPublic: !one.channel_id.startsWith("7") })),
      ...[...discord.interactions.values()].flatMap(({ replies }) =>
        replies.map((one) => ({ ...one, isPublic: !one.ephemeral })),
      ),
    ],
    forget: () => [discord.messages.splice(0), discord.interactions.clear()],
    scenarios: {
      "a command": [RUST.answer, () => () => discordSlash(RUST.typed)],
      "a private command": [RUST.answer, () => () => discordSlash(RUST.typed, { private: true })],
      "a deferred command": ["Done", () => () => discord.slash("dawdle", { text: "250" })],
      "a deferred mention": ["Done", () => () => mention("dawdle 250")],
      "a private mistake": ["Xx", () => () => discordSlash("Xx -> H2")],
      "a long mention": ["KMnO₄", () => () => mention("recite 30")],
      "a private mention": [RUST.answer, () => () => mention(`${RUST.typed} private`)],
      "an edit": [
        RUST.answer,
        async () => {
          const message = await served(() => mention(WATER.typed));
          return () => discord.edit(message, `<@${BOT.id}> ${RUST.typed}`);
        },
      ],
      "a private picture": [
        RUST.answer,
        async () => {
          const answer = await publicAnswer(() => discordSlash(RUST.typed));
          discord.interactions.clear();
          return () => discord.press(answer, "Picture");
        },
      ],
    },
  },
  slack: {
    service: slack,
    faults: SLACK_FAULTS,
    shown: () =>
      [
        ...slack.messages,
        ...slack.files,
        ...[...slack.exchanges.values()].flatMap(({ replies }) => replies),
      ].map((one) => ({ ...one, data: undefined, isPublic: !one.ephemeral && !one.channel.startsWith("D") })),
    forget: () => [
      slack.messages.splice(0),
      slack.files.splice(0),
      [...slack.exchanges.values()].map(({ replies }) => replies.splice(0)),
    ],
    scenarios: {
      "a command": [RUST.answer, () => () => slack.slash("/balance", RUST.typed)],
      "a private command": [RUST.answer, () => () => slack.slash("/balance", `${RUST.typed} private`)],
      "a long command": ["KMnO₄", () => () => slack.slash("/recite", "100")],
      "a mention": [RUST.answer, () => () => slack.say(RUST.typed)],
      "a private mention": [RUST.answer, () => () => slack.say(`${RUST.typed} private`)],
      "an edit": [
        RUST.answer,
        async () => {
          const message = await served(() => slack.say(WATER.typed));
          return () => slack.edit(message, RUST.typed);
        },
      ],
      "a private file": ["csv|grams", () => () => slack.slash("/csv", "secret")],
      "a file from a button": [
        "table.csv|grams",
        async () => {
          const answer = await publicAnswer(() => slack.slash("/sheet", "x"));
          return () => slack.press(answer, "CSV");
        },
      ],
    },
  },
};

/** Runs `work` while `plan` decides the fate of each call. Resolves to the calls, named alike in every run. */
async function withFaults(service, plan, work) {
  const calls: string[] = [];
  service.intercept = ({ method, path }) => {
    const route = `${method} ${path.replace(/\d+/g, "0")} #`;
    calls.push(route + calls.filter((call) => call.startsWith(route)).length);
    return plan(calls.at(-1));
  };
  await work().finally(() => {
    service.intercept = () => undefined;
  });
  return calls;
}

/** Each call of a clean run, with each fault that it can meet. */
async function* eachFault(service, faults, run) {
  const calls = await run(() => undefined);
  expect([calls.length > 0, service.refusals.splice(0)]).toEqual([true, []]);
  for (const call of calls) {
    for (const { response, cause } of faults.filter(({ on }) => on.test(call))) {
      const label = `${call} with ${JSON.stringify(response)}`;
      expect(await run((made) => (made === call ? response : undefined)), label).toContain(call);
      yield { cause, label };
    }
  }
  // A call whose answer was lost is made again, which is no mistake.
  expect(service.refusals.splice(0).filter((rule) => rule !== "acknowledged twice")).toEqual([]);
}

const loggedCauses = () => bot.logs.flatMap(({ error = {} }) => Object.values(error).map(String));

describe.each(Object.entries(PLATFORMS))("on %s", (_, { service, faults, shown, forget, scenarios }) => {
  const run = (prepare) => async (plan) => {
    forget();
    const send = await prepare();
    return withFaults(service, plan, () => served(send));
  };
  const showing = (answer: string) =>
    shown().filter((one) => new RegExp(answer.replace("+", "\\+")).test(JSON.stringify(one)));
  const leaked = (name: string, answer: string) =>
    name.includes("private") && showing(answer).some(({ isPublic }) => isPublic);

  test.each(Object.entries(scenarios))("%s outlives any one fault", async (name, [answer, prepare]) => {
    for await (const { cause, label } of eachFault(service, faults, run(prepare))) {
      const isExcused = name === "a private mention" && showing("I cannot message you").length > 0;
      expect(showing(answer).length > 0 || isExcused, label).toBe(true);
      expect(leaked(name, answer), label).toBe(false);
      if (cause) expect(loggedCauses(), label).toContain(cause);
    }
  });

  test("with lasting faults there is a reply or a logged cause, and nothing private is shown", async () => {
    const lasting = fc.subarray(
      faults.filter(({ cause }) => cause),
      { minLength: 1, maxLength: 4 },
    );
    const scenario = fc.constantFrom(...Object.entries(scenarios).filter(([name]) => !/deferred/.test(name)));
    await fc.assert(
      fc.asyncProperty(scenario, lasting, async ([name, [answer, prepare]], chosen) => {
        await run(prepare)((call) => chosen.find(({ on }) => on.test(call))?.response);
        const isLogged = chosen.some(({ cause }) => loggedCauses().includes(cause));
        expect(showing(answer).length > 0 || isLogged).toBe(true);
        expect(leaked(name, answer)).toBe(false);
      }),
      { numRuns: 80 },
    );
  });
});

test.each([
  ["discord", () => discord.slash("practice")],
  ["slack", () => slack.slash("/practice", "")],
])("a form on %s opens, or its user is told", async (platform, ask) => {
  const { service, faults, shown, forget } = PLATFORMS[platform];
  const problem = { ...(await publicAnswer(ask)) };
  const run = (plan) =>
    withFaults(service, plan, async () => {
      forget();
      bot.logs.length = 0;
      const press = service.press(problem, "Answer");
      await until(() => press.modal || JSON.stringify(shown()).includes("did not open"));
    });
  const lasting = faults.filter(({ response: [status] }) => status !== -2);
  for await (const { cause, label } of eachFault(service, lasting, run))
    if (cause) expect(loggedCauses(), label).toContain(cause);
});

// Last, since each start takes the stand-in's events from the bot above.
test.each(Object.entries(PLATFORMS))(
  "a start on %s goes on, or ends with its cause",
  async (name, platform) => {
    const { service, faults } = platform;
    let ending = "";
    const run = (plan) =>
      withFaults(service, plan, async () => {
        bot.logs.length = 0;
        ending = await bot.starters[name]().then(
          (connection) => connection.close().then(() => ""),
          (error) => (error instanceof SetupError ? error.message : Promise.reject(error)),
        );
      });
    for await (const { cause, label } of eachFault(service, faults, run)) {
      if (cause) expect([ending, ...loggedCauses()].join(), label).toContain(cause);
      else expect(ending, label).toBe("");
    }
  },
);
