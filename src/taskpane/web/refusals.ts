import { transferHandlers } from "comlink";
import { type Message, messagesOf, Refusal } from "../../tables/message";

/** Comlink keeps only the text of what is thrown. Both sides call this, so that a Refusal keeps its cells too. */
export function carryRefusals(): void {
  const usual = transferHandlers.get("throw");
  if (!usual) return;
  transferHandlers.set("throw", {
    canHandle: usual.canHandle,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      return value instanceof Refusal ? [{ refused: messagesOf(value) }, []] : usual.serialize(thrown);
    },
    deserialize(sent) {
      const { refused } = sent as { refused?: Message[] };
      if (refused) throw new Refusal(refused);
      return usual.deserialize(sent);
    },
  });
}
