#!/usr/bin/env node
// Whatever a single equation does not need is imported on first use, so that the CLI starts fast.
import { createRequire } from "node:module";
import { CommanderError, Option, Command as Program } from "commander";
import { commands } from "../commands/index.js";
import { type Command, textOptionOf } from "./chat/command.js";
import { SetupError } from "./chat/platform.js";
import { type Flags, runFromShell } from "./service/shell.js";

const { version } = createRequire(import.meta.url)("stoichbot/package.json") as { version: string };

const program = new Program("stoichbot")
  .description(
    "Balances chemical equations. With no command, serves Discord and Slack, or without credentials opens a console chat.",
  )
  .version(version)
  .helpCommand(true)
  .exitOverride()
  .allowExcessArguments()
  .action(async () => {
    if (program.args.length > 0)
      throw new SetupError("That is not a command. To see them all, run: stoichbot --help");
    const { serve } = await import("./service/serve.js");
    await serve(commands, new URL("./worker.js", import.meta.url));
  });

function register(command: Command): void {
  const [[name, { summary }], ...options] = Object.entries(command.options);
  const subcommand = program
    .command(command.name)
    .description(command.summary)
    .argument(`[${name}...]`, summary);
  subcommand.addOption(new Option(`--${textOptionOf(command)} <text>`).hideHelp());
  for (const [option, spec] of options) {
    subcommand.option(`--${option} <${spec.choices?.join("|") ?? "text"}>`, spec.summary);
  }
  subcommand
    .option("--file <path>", "Answer each line of a file; - is standard input")
    .option("--json", "Print one JSON object for each input")
    .option("--time-limit <seconds>", "The solving time for each input (default: 10)")
    .action((words: string[], flags: Flags) => runFromShell(commands, command, words, flags));
}

commands.forEach(register);

program
  .command("manifest")
  .description("Print the Slack app manifest")
  .option("--url <address>", "For HTTP mode: the bot's public address")
  .action(async ({ url }: { url?: string }) => {
    const [{ environment, readSettings }, { manifestOf }] = await Promise.all([
      import("./config.js"),
      import("./platforms/slack/manifest.js"),
    ]);
    console.log(
      JSON.stringify(manifestOf(commands, readSettings(environment()).SLACK_COMMAND_PREFIX, url), null, 2),
    );
  });

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof SetupError) console.error(`stoichbot: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exit(error instanceof CommanderError && error.exitCode === 0 ? 0 : 2);
}
