import type { Goal, Model } from "../../models/model";
import type { Decision } from "../../models/presentation";
import { describeMessage, error, warning, type Message } from "../../tables/message";
import type { Planner, Request, Result, StudyControl } from "../types";

/** Enough to keep every worker busy, and few enough that a solve from the pane soon gets its turn. */
const AT_ONCE = 4;

/** Solves each request. One that Stop cut short, or came before, has no result. */
export async function solveAll(
  planner: Planner,
  requests: readonly Request[],
  { signal, onProgress }: StudyControl = {},
): Promise<(Result | undefined)[]> {
  const results: (Result | undefined)[] = requests.map(() => undefined);
  let [next, done] = [0, 0];
  onProgress?.(0, requests.length);
  async function lane(): Promise<void> {
    while (next < requests.length && !signal?.aborted) {
      const index = next++;
      const result = await planner.solve({ ...requests[index], task: "optimum" }, { signal });
      if (result.status === "stopped") return;
      results[index] = result;
      onProgress?.(++done, requests.length);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return results;
}

export function statusText(result: Result | undefined): string {
  return result?.status ?? "not solved";
}

export function hasPlan(result: Result | undefined): result is Result & { objective: number } {
  return typeof result?.objective === "number";
}

/** A difference of two objectives, without the noise of subtracting. */
export function difference(value: number, base: number): number {
  const noise = 1e-12 * Math.max(Math.abs(value), Math.abs(base));
  return Math.abs(value - base) <= noise ? 0 : Number((value - base).toPrecision(11));
}

/** A model whose objective depends on its inputs has that of the first case with a plan. */
export function goalIn(model: Model, results: readonly (Result | undefined)[]): Goal {
  return results.find(hasPlan)?.goal ?? model.objective;
}

export function decisionsOf(result: Result): Map<string, Decision> {
  return new Map(result.decisions.map((decision) => [decision.name, decision]));
}

/** What a reader must know of the results as a whole, with each distinct warning once. */
export function batchMessages(results: readonly (Result | undefined)[]): Message[] {
  const unsolved = results.filter((result) => !result).length;
  const unproven = results.filter((result) => result?.status === "time limit").length;
  const messages: Message[] = [];
  if (unsolved === 0 && !results.some(hasPlan)) messages.push(error("No case has a plan. Each says why."));
  if (unsolved > 0)
    messages.push(warning(`Stopped early: ${unsolved} of ${results.length} cases were not solved.`));
  if (new Set(results.filter(hasPlan).map(({ goal }) => goal)).size > 1)
    messages.push(warning("Some cases give a cost and others a profit, so their totals cannot be compared."));
  if (unproven > 0) {
    messages.push(
      warning(`${unproven} of ${results.length} cases reached the time limit, so differences may mislead.`),
    );
  }
  // A warning of some cases only belongs to those cases, and solving one shows it.
  const [first, ...rest] = results.filter(hasPlan).map((result) => result.messages);
  const everywhere = (message: Message) =>
    rest.every((others) => others.some((other) => describeMessage(other) === describeMessage(message)));
  return [
    ...messages,
    ...(first ?? []).filter((message) => message.severity === "warning" && everywhere(message)),
  ];
}
