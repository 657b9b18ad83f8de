import { commands } from "../commands/index.js";
import { type Turn, type TurnResult, takeTurn } from "./chat/pool/turn.js";

export default function work(turn: Turn): Promise<TurnResult> {
  return takeTurn(commands, turn);
}
