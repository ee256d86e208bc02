import type { Message } from "../tables/message";

/** What a command has to show. Only the form that was asked for is made. */
export interface Outcome {
  readonly succeeded: boolean;
  text(): string;
  /** The entries of `results`. */
  json?(): readonly unknown[];
  /** The file that was asked for, if any, and what there is to say about it. */
  readonly written?: { readonly path: string | undefined; readonly messages: readonly Message[] };
}
