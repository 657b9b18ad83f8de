// A burst of 300 students on each platform, then 10,000 requests, all on loopback: npm run bench:load
import { DiscordStandIn } from "../test/servers/discord.js";
import { SlackStandIn } from "../test/servers/slack.js";
import { hardEquation } from "../test/support/equations.js";
import { startBot, until } from "../test/support/process.js";
import { printTable } from "./common.js";

const [STUDENTS, HARD, REQUESTS, BATCH] = [300, 10, 10_000, 100];
const ORDINARY = [
  "Fe + O2 -> Fe2O3",
  "c3h8 + o2 = co2 + h2o",
  "KMnO4 + H2O2 + H2SO4 -> K2SO4 + MnSO4 + O2 + H2O",
  "NO2 + HClO -> HNO3 + HCl",
  "H2 + Xx -> H2O",
];

interface Exchange {
  readonly sentAt: number;
  readonly acknowledgement?: { readonly after: number };
  readonly replies: readonly { readonly loading?: boolean; readonly postedAt: number }[];
}

const [discord, slack] = [await new DiscordStandIn().start(), await new SlackStandIn().start()];
const bot = await startBot({ ...discord.env, ...slack.env("socket") });
const platforms: Record<string, (equation: string, student: number) => Exchange> = {
  Discord: (equation, student) => discord.slash("balance", { equation }, { user: `${student + 1}` }),
  Slack: (equation, student) => slack.slash("/balance", equation, { user: `U${student}` }),
};

const isAnswered = ({ replies, acknowledgement }: Exchange): boolean =>
  acknowledgement !== undefined && replies.some(({ loading }) => !loading);
const slowest = (exchanges: readonly Exchange[]): number =>
  Math.max(...exchanges.map(({ replies, sentAt }) => replies[0].postedAt - sentAt));

async function residentMegabytes(): Promise<number> {
  const metrics = await (await fetch(`${bot.url}/metrics`)).text();
  return Math.round(Number(/^process_resident_memory_bytes (\d+)/m.exec(metrics)?.[1]) / 2 ** 20);
}

try {
  const bursts: unknown[][] = [
    ["burst of 300", "slowest ack, ms", "slowest ordinary, ms", "slowest hard, ms", "answered once", "MB"],
  ];
  for (const [name, ask] of Object.entries(platforms)) {
    // The hard ones go first, which is the worst case for the rest.
    const equations = Array.from({ length: STUDENTS }, (_, i) =>
      i < HARD ? hardEquation(i + 1) : ORDINARY[i % ORDINARY.length],
    );
    const exchanges = equations.map(ask);
    await until(() => exchanges.every(isAnswered), 90);
    const slowestAck = Math.max(
      ...exchanges.map(({ acknowledgement }) => acknowledgement?.after ?? Infinity),
    );
    const once = exchanges.filter(({ replies }) => replies.length === 1).length;
    bursts.push([
      name,
      slowestAck,
      slowest(exchanges.slice(HARD)),
      slowest(exchanges.slice(0, HARD)),
      once,
      await residentMegabytes(),
    ]);
  }
  printTable(bursts);

  const memory: unknown[][] = [["requests", "resident MB"]];
  const askers = Object.values(platforms);
  for (let sent = 0; sent < REQUESTS; ) {
    const batch = Array.from({ length: BATCH }, () =>
      askers[sent % 2](ORDINARY[sent % ORDINARY.length], sent++ % 999),
    );
    await until(() => batch.every(isAnswered));
    if (sent % 1000 === 0) memory.push([sent, await residentMegabytes()]);
  }
  printTable(memory);
  console.log(`Refused by the stand-ins: ${discord.refusals.length + slack.refusals.length}`);
} finally {
  await bot.stop();
  discord.stop();
  slack.stop();
}
