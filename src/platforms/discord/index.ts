import {
  Client,
  Events,
  GatewayIntentBits,
  Options,
  Partials,
  type RESTOptions,
  Routes,
  Status,
} from "discord.js";
import type { Adapter } from "../../chat/adapter.js";
import { Answers } from "../../chat/answers.js";
import { causeOf, type Logger } from "../../chat/log.js";
import { type Connection, SetupError } from "../../chat/platform.js";
import { onInteraction } from "./interactions.js";
import { onMessage } from "./messages.js";
import { inviteLink, registrationOf } from "./registration.js";

export interface DiscordSettings {
  readonly token: string;
  readonly guildId?: string;
  readonly shardIds?: readonly number[];
  readonly shardCount?: number;
  readonly apiUrl?: string;
}

const REGISTRATION_RETRY_MS = 30_000;

export async function startDiscord(
  settings: DiscordSettings,
  adapter: Adapter,
  log: Logger,
): Promise<Connection> {
  const client = createClient(settings);
  const answers = new Answers();
  // Without this listener, a rejection in any other would end the process.
  client.on(Events.Error, (error) => log.error({ error }, "Discord handler failed"));
  client.on(Events.ShardError, (error, shard) => log.warn({ error, shard }, "Discord connection failed"));
  client.on(Events.ShardDisconnect, ({ code }, shard) =>
    log.error({ code, shard }, "Discord closed the connection for good; check DISCORD_TOKEN"),
  );
  client.on(Events.InteractionCreate, (interaction) => onInteraction(interaction, adapter));
  client.on(Events.MessageCreate, (message) => onMessage(message, adapter, answers));
  // Pins and link previews also count as updates, but only an edit has a timestamp.
  client.on(Events.MessageUpdate, (_, message) =>
    message.editedTimestamp ? onMessage(message, adapter, answers) : undefined,
  );

  const ready = new Promise<Client<true>>((resolve, reject) =>
    client.once(Events.ClientReady, resolve).once(Events.ShardDisconnect, reject),
  );
  const [{ application }] = await Promise.all([ready, client.login(settings.token)]).catch(
    (error: unknown) => {
      throw setupError(error);
    },
  );
  log.info(
    { invite: inviteLink(application.id) },
    "Discord is connected. Open the invite link to add the bot to a server",
  );

  async function register(): Promise<void> {
    const route = settings.guildId
      ? Routes.applicationGuildCommands(application.id, settings.guildId)
      : Routes.applicationCommands(application.id);
    try {
      await client.rest.put(route, { body: registrationOf(adapter.commands) });
    } catch (error) {
      log.warn(
        { error },
        "Discord did not take the commands, so I will try again. With DISCORD_GUILD_ID, invite the bot to that server",
      );
      setTimeout(register, REGISTRATION_RETRY_MS).unref();
    }
  }
  // Commands belong to the application, so one process registers them for all.
  if (settings.shardIds?.includes(0) ?? true) await register();

  return {
    isConnected: () => client.ws.shards.every(({ status }) => status === Status.Ready),
    // Closing the gateway also drops the token that the answers in flight need.
    stopListening: () => Promise.resolve(),
    close: () => client.destroy(),
  };
}

function createClient({ shardIds, shardCount, apiUrl }: DiscordSettings): Client {
  const keepOnlyUs = {
    maxSize: 1,
    keepOverLimit: (one: { id: string; client: Client }): boolean => one.id === one.client.user?.id,
  };
  return new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    // Without these, direct messages and edits to uncached messages are dropped.
    partials: [Partials.Channel, Partials.Message],
    allowedMentions: { parse: [], repliedUser: false },
    makeCache: Options.cacheWithLimits({
      MessageManager: 0,
      UserManager: keepOnlyUs,
      GuildMemberManager: keepOnlyUs,
    }),
    ...(shardCount ? { shardCount, ...(shardIds && { shards: [...shardIds] }) } : { shards: "auto" }),
    // Bolt's undici 7 installs a global dispatcher on which discord.js's own undici 6 hangs when it sends a file.
    rest: { makeRequest: fetch as RESTOptions["makeRequest"], ...(apiUrl && { api: apiUrl }) },
  });
}

function setupError(error: unknown): SetupError {
  const { code, message = "" } = error as { code?: unknown; message?: string };
  if (code === "TokenInvalid" || code === 4004 || /authentication failed/i.test(message)) {
    return new SetupError(
      "Discord refused DISCORD_TOKEN. Reset the token on the Bot page of your application, and set the new one.",
    );
  }
  return new SetupError(
    `Cannot connect to Discord (${causeOf(error)}). Check the network, the shard settings and DISCORD_API_URL.`,
  );
}
