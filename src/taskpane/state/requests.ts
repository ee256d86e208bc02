import { useEffect, useRef, useState } from "react";
import { type Message, messagesOf } from "../../tables/message";
import { useServices } from "./services";
import { useStore } from "./store";

export interface Answer<Value> {
  readonly value?: Value;
  readonly faults: readonly Message[];
}

interface QueryOptions {
  /** Do not ask again when the workbook changes. */
  readonly once?: boolean;
  /** Give the answer to the last question until this one has its own. */
  readonly keepLast?: boolean;
}

const UNANSWERED = { faults: [] };

/**
 * Asks again whenever the workbook may have changed, and keeps the last answer meanwhile. `ask` must keep its
 * identity between renders: another function is another question.
 */
export function useQuery<Value>(
  ask: () => Promise<Value>,
  { once, keepLast }: QueryOptions = {},
): Answer<Value> {
  const { count } = useStore(useServices().revision);
  const revision = once ? 0 : count;
  const [answer, setAnswer] = useState<Answer<Value> & { ask: unknown; revision: number }>();
  const question = useRef(ask);
  useEffect(() => {
    question.current = ask;
    // An answer that was overtaken by a change still counts, or a workbook that keeps changing would get none.
    const take = (faults: readonly Message[], found?: { value: Value }) =>
      question.current === ask &&
      setAnswer((last) => {
        const known = last?.ask === ask ? last : undefined;
        return known && known.revision > revision ? known : { ...known, ...found, ask, revision, faults };
      });
    ask().then(
      (value) => take([], { value }),
      (thrown) => take(messagesOf(thrown)),
    );
  }, [ask, revision]);
  return answer && (keepLast || answer.ask === ask) ? answer : UNANSWERED;
}

export interface Action {
  readonly busy: boolean;
  /** What the last work said, or why it failed. */
  readonly messages: readonly Message[];
  run(work: () => Promise<readonly Message[]> | Promise<void>): void;
}

/** Short work that the user starts. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false, messages: [] });
  return {
    ...state,
    run(work) {
      setState({ busy: true, messages: [] });
      void (work() as Promise<readonly Message[] | undefined>)
        .catch(messagesOf)
        .then((messages) => setState({ busy: false, messages: messages ?? [] }));
    },
  };
}

/** Short work that changes the workbook. Excel raises no event for a new name, so every query asks again. */
export function useEdit(): Action {
  const { refresh } = useServices();
  const action = useAction();
  return { ...action, run: (work) => action.run(() => work().finally(refresh)) };
}
