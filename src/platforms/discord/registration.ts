import {
  ApplicationCommandOptionType,
  ApplicationCommandType,
  PermissionFlagsBits,
  PermissionsBitField,
  type RESTPutAPIApplicationCommandsJSONBody,
} from "discord.js";
import { MESSAGE_ACTION, PRIVATE_SUMMARY } from "../../chat/call.js";
import { type Command, visibleOptions } from "../../chat/command.js";

const PERMISSIONS = new PermissionsBitField([
  PermissionFlagsBits.ViewChannel,
  PermissionFlagsBits.SendMessages,
  PermissionFlagsBits.SendMessagesInThreads,
  PermissionFlagsBits.ReadMessageHistory,
  PermissionFlagsBits.AttachFiles,
]);

export function inviteLink(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`;
}

export function registrationOf(commands: readonly Command[]): RESTPutAPIApplicationCommandsJSONBody {
  const slashCommands = commands.map((command) => ({
    type: ApplicationCommandType.ChatInput as const,
    name: command.name,
    description: command.summary,
    options: [
      ...visibleOptions(command).map(([name, { summary, required, choices }]) => ({
        type: ApplicationCommandOptionType.String as const,
        name,
        description: summary,
        required: required ?? false,
        choices: choices?.map((choice) => ({ name: choice, value: choice })),
      })),
      { type: ApplicationCommandOptionType.Boolean as const, name: "private", description: PRIVATE_SUMMARY },
    ],
  }));
  return [...slashCommands, { type: ApplicationCommandType.Message, name: MESSAGE_ACTION }];
}
