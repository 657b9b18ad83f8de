import {
  type ButtonInteraction,
  ComponentType,
  type Interaction,
  InteractionContextType,
  TextInputStyle,
} from "discord.js";
import type { Adapter, Request } from "../../chat/adapter.js";
import { type Call, type Invocation, withValue } from "../../chat/call.js";
import { optionSummary, textOptionOf } from "../../chat/command.js";
import { openForm } from "../../chat/conversation/delivery.js";
import type { Logger } from "../../chat/log.js";
import { parseOptions, parseQuote } from "../../chat/parse.js";
import type { Api } from "./api.js";
import { decodePress } from "./buttons.js";
import { Exchange } from "./delivery.js";
import { ADVICE, placeOf } from "./messages.js";

const FIELD = "value";

/** Slash commands, the message action, buttons and the forms that they open. */
export async function onInteraction(
  interaction: Interaction,
  api: Api,
  adapter: Adapter,
  log: Logger,
): Promise<void> {
  const arrivedAt = performance.now();
  // Processes with the same shard each get every interaction.
  if (!interaction.isRepliable() || !(await adapter.store.claim("interaction", interaction.id))) return;
  const user = interaction.user.id;
  const { guildId, userId } = interaction.authorizingIntegrationOwners;
  const exchange = new Exchange(api.webhook(interaction), {
    api,
    log,
    user,
    channel: interaction.channelId ?? "",
    isDirect: interaction.context === InteractionContextType.BotDM,
    isGuest: userId !== null && guildId === null,
    posted: [],
  });
  const place = placeOf(
    interaction.context === InteractionContextType.BotDM ? undefined : (interaction.channelId ?? "unknown"),
  );
  const serve = (asked: Invocation & Pick<Request, "source" | "place">): Promise<unknown> =>
    adapter.serve({ ...asked, platform: "discord", user, advice: ADVICE, arrivedAt }, exchange);

  if (interaction.isChatInputCommand()) {
    const values = Object.fromEntries(
      interaction.options.data.map(({ name, value }) => [name, String(value)]),
    );
    await serve({ ...withTypedOptions(adapter, { command: interaction.commandName, values }), place });
  } else if (interaction.isMessageContextMenuCommand()) {
    const { content, messageSnapshots: forwarded } = interaction.targetMessage;
    const text = [content, ...forwarded.map((snapshot) => snapshot.content)].join("\n");
    await serve({ ...parseQuote(adapter.commands, text), source: "quoted", place });
  } else if (interaction.isButton()) {
    const { call, ask } = decodePress(interaction.customId, interaction.message.content);
    if (ask) {
      const label = optionSummary(adapter.commands, call, ask);
      await openForm(() => showForm(interaction, label, call), exchange, log);
    } else await serve({ call, private: true });
  } else if (interaction.isModalSubmit()) {
    const { call, ask = "" } = decodePress(interaction.customId, interaction.message?.content ?? "");
    await serve({ call: withValue(call, ask, interaction.fields.getTextInputValue(FIELD)), private: true });
  }
}

/** An example pasted whole lands in the first option, with its `name:value` parts still in the text. */
function withTypedOptions({ commands }: Adapter, call: Call): Invocation {
  const command = commands.find(({ name }) => name === call.command);
  const isPrivate = call.values.private === "true";
  if (!command) return { call, private: isPrivate };
  const typed = parseOptions(command, call.values[textOptionOf(command)] ?? "");
  return {
    call: { ...call, values: { ...call.values, ...typed.call.values } },
    private: isPrivate || typed.private,
  };
}

function showForm(interaction: ButtonInteraction, label: string, { values }: Call): Promise<unknown> {
  const [subject] = Object.values(values);
  return interaction.showModal({
    custom_id: interaction.customId,
    title: "Your answer",
    components: [
      {
        type: ComponentType.Label,
        label,
        description: subject && subject.length <= 100 ? subject : undefined,
        component: {
          type: ComponentType.TextInput,
          custom_id: FIELD,
          style: TextInputStyle.Short,
          max_length: 1000,
        },
      },
    ],
  });
}
