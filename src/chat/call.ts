export type Values = Readonly<Record<string, string | undefined>>;

/** A command and its values, from whatever surface. */
export interface Call {
  readonly command: string;
  readonly values: Values;
}

export interface Invocation {
  readonly call: Call;
  readonly private: boolean;
}

export const PRIVATE_SUMMARY = "Show the reply only to you";
export const MESSAGE_ACTION = "Balance this";

export function withValue(call: Call, option: string, value: string): Call {
  return { ...call, values: { ...call.values, [option]: value } };
}

export function lengthOf({ values }: Pick<Call, "values">): number {
  return Object.values(values).join("").length;
}

/** As it would be typed. The first value is the command's text. */
export function printCall({ command, values }: Call): string {
  const words = Object.entries(values).flatMap(([name, value], i) =>
    !value ? [] : i === 0 ? value : `${name}:${value.includes(" ") ? `"${value}"` : value}`,
  );
  return [command, ...words].join(" ");
}

/** It opens the line of a reply that shows the call, where a follow-up on Discord finds it again. */
export const TAKEN_AS = "Taken as ";
