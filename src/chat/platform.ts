/** A platform that has been started. */
export interface Connection {
  isConnected(): boolean;
  /** Stops taking requests, where that still lets answers go out. */
  stopListening(): Promise<void>;
  close(): Promise<void>;
}

/** A start that cannot go on. The message names the cure, and holds no secret. */
export class SetupError extends Error {}
