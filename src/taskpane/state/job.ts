import { type Message, messagesOf } from "../../tables/message";
import type { Placed } from "../../workbook/service-types";
import { Store } from "./store";

export type Writing =
  | { readonly kind: "busy" }
  | { readonly kind: "done"; readonly placed: Placed }
  | { readonly kind: "failed"; readonly messages: readonly Message[] };

export interface JobState<Outcome, Progress> {
  readonly running?: { readonly startedAt: number; readonly preview: boolean };
  readonly progress?: Progress;
  readonly outcome?: Outcome;
  /** Why the work gave no outcome. */
  readonly faults: readonly Message[];
  readonly writing?: Writing;
}

type Work<Outcome, Progress> = (
  signal: AbortSignal,
  report: (progress: Progress) => void,
) => Promise<Outcome>;

/** Long work that can be stopped, and whose outcome is kept even if it cannot be written to a sheet. */
export class Job<Outcome, Progress> extends Store<JobState<Outcome, Progress>> {
  private current?: AbortController;
  /** Writes go one at a time, so that the sheet ends with the latest outcome. */
  private writes: Promise<unknown> = Promise.resolve();

  constructor(private readonly place?: (outcome: Outcome) => Promise<Placed>) {
    super({ faults: [] });
  }

  /** Takes over from any work that is running. A preview is shown and not written. */
  async run(work: Work<Outcome, Progress>, preview = false): Promise<void> {
    this.reset();
    const mine = (this.current = new AbortController());
    const tell = (change: Partial<JobState<Outcome, Progress>>) => {
      if (this.current === mine) this.update(change);
    };
    tell({ running: { startedAt: Date.now(), preview } });
    try {
      const outcome = await work(mine.signal, (progress) => tell({ progress }));
      tell({ running: undefined, progress: undefined, outcome });
    } catch (thrown) {
      tell({ running: undefined, progress: undefined, faults: messagesOf(thrown) });
    }
    if (this.current === mine && !preview) await this.write();
  }

  /** The work ends with what it has so far. */
  stop(): void {
    this.current?.abort();
  }

  reset(): void {
    this.stop();
    this.current = undefined;
    this.update({
      running: undefined,
      progress: undefined,
      outcome: undefined,
      writing: undefined,
      faults: [],
    });
  }

  async write(): Promise<void> {
    const { place } = this;
    const { outcome } = this.get();
    if (!place || outcome === undefined) return;
    this.update({ writing: { kind: "busy" } });
    const written = this.writes
      .then(() => place(outcome))
      .then(
        (placed): Writing => ({ kind: "done", placed }),
        (thrown): Writing => ({ kind: "failed", messages: messagesOf(thrown) }),
      );
    this.writes = written;
    const writing = await written;
    if (this.get().outcome === outcome) this.update({ writing });
  }
}
