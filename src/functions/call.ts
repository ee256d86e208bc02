import { describeMessage, messagesOf, type Message } from "../tables/message";
import { NoAnswer, type Caller } from "./caller";
import type * as Formulas from "./index";

/** Excel for Mac cuts an error's text here. */
const LONGEST_ERROR = 255;

/** A recalculation cancels a call and makes it again. The pause lets the new call join the running solve. */
const CANCEL_PAUSE_MS = 250;

const ignore = () => undefined;

function errorText(messages: readonly Message[]): string {
  const [first = "There is no answer.", ...others] = messages.map(describeMessage);
  const whole = [first, ...others].join("\n");
  if (whole.length <= LONGEST_ERROR) return whole;
  const tail = others.length > 0 ? ` (And ${others.length} more: see the pane or the "messages" view.)` : "";
  const room = LONGEST_ERROR - tail.length;
  return (
    (first.length > room ? `${first.slice(0, room - 1).replace(/[\ud800-\udbff]$/, "")}…` : first) + tail
  );
}

/** Runs a formula's body. Only a CustomFunctions.Error keeps its text on the way to the cell. */
export async function call(
  invocation: CustomFunctions.CancelableInvocation | undefined,
  body: (formulas: typeof Formulas, caller: Caller) => Promise<unknown[][]>,
): Promise<unknown[][]> {
  const controller = new AbortController();
  if (invocation) invocation.onCanceled = () => setTimeout(() => controller.abort(), CANCEL_PAUSE_MS);
  try {
    const formulas = await import(/* webpackChunkName: "formulas" */ "./index").catch(() => {
      throw new NoAnswer("Lotwise could not be loaded. Check the connection, and enter the formula again.");
    });
    return await body(formulas, {
      addresses: invocation?.parameterAddresses ?? [],
      signal: controller.signal,
      preview: Boolean(invocation?.isInValuePreview),
    });
  } catch (thrown) {
    const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
    const code = thrown instanceof NoAnswer ? notAvailable : invalidValue;
    throw new CustomFunctions.Error(code, errorText(messagesOf(thrown)));
  } finally {
    // office.js keeps a finished invocation, and with it whatever its handler holds.
    if (invocation) invocation.onCanceled = ignore;
  }
}
