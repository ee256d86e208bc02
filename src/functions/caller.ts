import { Refusal } from "../tables/message";

/** What a formula's body knows of the cell that asked. */
export interface Caller {
  /** Each argument's address, where Excel gives one. */
  readonly addresses: readonly (string | null | undefined)[];
  readonly signal: AbortSignal;
  /** Excel only wants a value for the tooltip above a formula that is being edited. */
  readonly preview: boolean;
}

/** Shown as `#N/A`: the inputs are sound, but there is no answer. Any other failure is `#VALUE!`. */
export class NoAnswer extends Refusal {}
