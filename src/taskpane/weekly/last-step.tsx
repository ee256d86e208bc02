import { useEffect, useRef } from "react";
import { describeMessage } from "../../tables/message";
import { useLayout, Quiet } from "../parts/layout";
import type { Done } from "../state/model-jobs";
import { useSentence } from "../state/services";
import { SendOrders } from "./send-orders";

/** What the user just did to the tables. It takes the focus, since the button that did it has gone with the old plan. */
export function LastStep({ done }: { done: Done }) {
  const layout = useLayout();
  const say = useSentence();
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus(), [done]);
  return (
    <div ref={card} tabIndex={-1} role="group" aria-label="Done" className={layout.card}>
      <span className={layout.strong}>{done.said}</span>
      {done.messages.map((message) => (
        <Quiet key={message.text}>{say(describeMessage(message))}</Quiet>
      ))}
      {done.placed && <SendOrders dispatch={done.placed} />}
    </div>
  );
}
