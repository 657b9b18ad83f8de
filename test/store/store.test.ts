// One suite for every store, and then what only PostgreSQL has.
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { Answers } from "../../src/chat/conversation/answers.js";
import { createLogger } from "../../src/chat/log.js";
import { KINDS } from "../../src/chat/store.js";
import { MemoryStore } from "../../src/service/store/memory.js";
import { PostgresStore } from "../../src/service/store/postgres.js";
import { MIGRATIONS, migrate } from "../../src/service/store/schema.js";
import { Seal } from "../../src/service/store/seal.js";
import { SharedStore } from "../../src/service/store/shared.js";
import { type Database, isRealPostgres, startDatabase } from "../servers/database.js";
import { SECRET_KEY } from "../servers/slack-oauth.js";
import { until } from "../support/process.js";

const log = createLogger("silent");
const BRIEF = { seconds: 0.3, most: 10 };
const SHORT_LIVED = { ...KINDS, event: BRIEF, answer: BRIEF, requests: BRIEF };

let database: Database;
const opened = [];
beforeAll(async () => {
  database = await startDatabase();
});
beforeEach(async () => {
  await database.empty();
});
afterEach(() => Promise.all(opened.splice(0).map((one) => (one.close ? one.close() : one.end()))));
afterAll(() => database.stop());

const kept = (one) => opened[opened.push(one) - 1];
async function postgres(kinds = KINDS, secretKey = SECRET_KEY): Promise<PostgresStore> {
  const store = kept(new PostgresStore({ url: database.url, secretKey }, log, kinds));
  await store.prepare();
  return store;
}
const shared = async (url = database.url) =>
  kept(await SharedStore.open(new PostgresStore({ url, secretKey: SECRET_KEY }, log), log));

/** Each gives the store as two replicas see it. */
const PAIRS = {
  memory: async (kinds = KINDS) => Array(2).fill(new MemoryStore(kinds)),
  PostgreSQL: (kinds = KINDS) => Promise.all([postgres(kinds), postgres(kinds)]),
  "PostgreSQL with memory behind it": () => Promise.all([shared(), shared()]),
};
const onBoth = (pair, times: number, work) =>
  Promise.all(Array.from({ length: times }, (_, i) => work(pair[i % 2])));

describe.each(Object.entries(PAIRS))("in %s", (_, open) => {
  test("what one puts, the other gets, by its kind and key", async () => {
    const [a, b] = await open();
    const key = "k'; --";
    await a.put("answer", key, "old");
    await b.put("answer", key, "H₂ '$1'");
    await a.put("installation", key, "token");
    expect([await a.get("answer", key), await b.get("answer", "k")]).toEqual(["H₂ '$1'", undefined]);
    await b.remove("answer", key);
    expect([await a.get("answer", key), await b.get("installation", key)]).toEqual([undefined, "token"]);
  });

  test("of all who claim at once, one wins", async () => {
    const wins = await onBoth(await open(), 20, (store) => store.claim("event", "e"));
    expect(wins.filter(Boolean)).toHaveLength(1);
  });

  test("counts that are made at once add up", async () => {
    const pair = await open();
    const tallies = await onBoth(pair, 20, (store) => store.count("requests", "u", 1));
    expect(new Set(tallies.map(({ total }) => total)).size).toBe(20);
    const { total, secondsLeft } = await pair[0].count("requests", "u", -1);
    expect([total, secondsLeft > 0 && secondsLeft < 61]).toEqual([19, true]);
    expect((await pair[1].count("requests", "other", 1)).total).toBe(1);
  });

  test("an edit waits for the answer that it changes, and a repeat or an older version is dropped", async () => {
    const [a, b] = (await open()).map((store) => new Answers(store));
    const seen = [];
    const revise = (answers, event: string, editedAt: number, text: string) =>
      answers.revise({ message: "m", event, editedAt, text }, async (posted) => {
        seen.push(`${text} over ${posted.length}`);
        await sleep(150);
        posted[0] = { channel: "c", id: "1" };
      });
    const first = revise(a, "1", 0, "first");
    await until(() => seen.length);
    await Promise.all([first, revise(b, "1", 0, "first"), revise(b, "3", 20, "third")]);
    await revise(a, "2", 10, "second");
    await revise(a, "4", 30, "third");
    expect(seen).toEqual(["first over 0", "third over 1"]);
  });

  test("what is done once is tried again only if it failed", async () => {
    const pair = (await open()).map((store) => new Answers(store));
    const done = [];
    const note = (word: string) => async () => done.push(word);
    await expect(pair[0].once("k", () => Promise.reject(new Error("No")), note("again"))).rejects.toThrow(
      "No",
    );
    await onBoth(pair, 3, (answers) => answers.once("k", note("first"), note("again")));
    expect(done).toEqual(["first", "again", "again"]);
  });
});

test.each(["memory", "PostgreSQL"])("in %s, all but an installation expires", async (name) => {
  const [store] = await PAIRS[name](SHORT_LIVED);
  await store.claim("event", "e");
  await store.put("answer", "a", "text");
  await store.put("installation", "T1", "token");
  await store.count("requests", "u", 5);
  await sleep(400);
  expect(await store.claim("event", "e")).toBe(true);
  expect(await store.get("answer", "a")).toBeUndefined();
  expect((await store.count("requests", "u", 1)).total).toBe(1);
  expect(await store.get("installation", "T1")).toBe("token");
});

test("memory is bounded, and forgets the oldest first", async () => {
  const store = new MemoryStore();
  for (let i = 0; i <= KINDS.event.most; i++) await store.claim("event", `${i}`);
  expect([await store.claim("event", "1"), await store.claim("event", "0")]).toEqual([false, true]);
});

describe("the database", () => {
  const versions = async () =>
    (await database.query("SELECT version FROM stoichbot_schema ORDER BY 1")).map(({ version }) => version);
  const pool = () => kept(new pg.Pool({ connectionString: database.url }));

  test("is migrated once by replicas that start together", async () => {
    await Promise.all(Array.from({ length: 6 }, () => postgres()));
    expect(await versions()).toEqual(MIGRATIONS.map((_, i) => i + 1));
  });

  test("keeps its rows through a later step, takes none of a failing upgrade, and refuses older code", async () => {
    const store = await postgres();
    await store.put("installation", "T1", "token");
    const later = [...MIGRATIONS, "ALTER TABLE stoichbot_records ADD note text"];
    await expect(migrate(pool(), [...later, "nonsense"])).rejects.toThrow("syntax");
    expect(await versions()).toHaveLength(MIGRATIONS.length);
    await Promise.all([migrate(pool(), later), migrate(pool(), later)]);
    expect(await versions()).toHaveLength(later.length);
    await store.put("answer", "a", "still works");
    expect(await store.get("installation", "T1")).toBe("token");
    await expect(shared()).rejects.toThrow("Update stoichbot");
  });

  test("loses its expired rows in a sweep, and no others", async () => {
    const store = await postgres(SHORT_LIVED);
    await database.query(
      "INSERT INTO stoichbot_records SELECT 'event', i, '', now() FROM generate_series(1, 1200) i",
    );
    await store.count("requests", "u", 1);
    await store.put("installation", "T1", "token");
    await store.claim("lock", "held");
    await sleep(400);
    await shared();
    const left = "SELECT kind FROM stoichbot_records UNION ALL SELECT kind FROM stoichbot_counts ORDER BY 1";
    await until(async () => (await database.query(left)).length === 3);
    expect((await database.query(left)).map(({ kind }) => kind)).toEqual(["installation", "key", "lock"]);
  });

  test("holds a token encrypted, for its own workspace and key alone", async () => {
    const store = await postgres();
    await store.put("installation", "T1", "xoxb-secret");
    const [{ value }] = await database.query("SELECT value FROM stoichbot_records WHERE key = 'T1'");
    expect(`${value} ${Buffer.from(value, "base64")}`).not.toContain("xoxb");
    await database.query("INSERT INTO stoichbot_records VALUES ('installation', 'T2', $1)", [value]);
    expect(await store.get("installation", "T2")).toBeUndefined();
    await expect(postgres(KINDS, `${SECRET_KEY}!`)).rejects.toThrow("SECRET_KEY is not the one");
  });

  test("lists every installation, over several pages", async () => {
    const [store, seal] = [await postgres(), new Seal(SECRET_KEY)];
    const teams = Array.from({ length: 1001 }, (_, i) => `T${i}`);
    await database.query(
      "INSERT INTO stoichbot_records SELECT 'installation', * FROM unnest($1::text[], $2::text[])",
      [teams, teams.map((team) => seal.close(team, `of ${team}`))],
    );
    const listed = new Map();
    for await (const [team, value] of store.installations()) listed.set(team, value);
    expect(listed).toEqual(new Map(teams.map((team) => [team, `of ${team}`])));
  });

  // PGlite takes any user and any database.
  test.runIf(isRealPostgres).each([
    [{ pathname: "stoichbot_missing" }, "does not exist. Create it"],
    [{ username: "stoichbot_nobody" }, "refused the user or the password"],
  ])("with %j in its address stops the start", async (change, cure) => {
    await expect(shared(Object.assign(new URL(database.url), change).href)).rejects.toThrow(cure);
  });
});

test("a token that the first version sealed stays readable", () => {
  expect(new Seal(SECRET_KEY).open("T1", "/L0yV0dM+6C3wvJMevFg2iN+424/W2mq9j8EH6skeCzYcQ==")).toBe("xoxb-1");
});
