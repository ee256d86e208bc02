import type { Lease, Pool } from "./pool";
import { conclude, failure } from "../result";
import { initialState, type State, type Update } from "../state";
import type { Progress, Request, Result } from "../types";

/** How long a worker may overrun its allowance before it is ended. */
const GRACE_SECONDS = 1;
/** For starting, reading the tables and loading the engine. A worker that dies without a word ends here too. */
export const START_SECONDS = 120;
/** A longer delay makes a timer fire at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** One solve on a worker. It always ends with a result, whatever becomes of the worker. */
export class Job {
  readonly result: Promise<Result>;
  private state: State;
  private startedAt?: number;
  private lease?: Lease;
  private watchdog?: ReturnType<typeof setTimeout>;
  private resolve?: (result: Result) => void;
  private readonly leaveQueue: () => void;

  constructor(
    pool: Pool,
    request: Request,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.state = initialState(request.model);
    this.result = new Promise((resolve) => (this.resolve = resolve));
    this.leaveQueue = pool.request({
      onLease: (lease) => {
        this.lease = lease;
        this.startedAt = performance.now();
        this.allow(START_SECONDS);
        lease.service.solve(request).then(
          (result) => this.finish(result, result.status !== "error"),
          (thrown: unknown) => this.crash(thrown),
        );
      },
      onUpdate: (update) => this.update(update),
      onCrash: (reason) => this.crash(reason),
    });
  }

  /** What stopping now would give. */
  snapshot(): Result {
    return conclude(this.state, this.seconds(), true);
  }

  stop(): void {
    this.finish(this.snapshot(), false);
  }

  private seconds(): number {
    return this.startedAt === undefined ? 0 : (performance.now() - this.startedAt) / 1000;
  }

  private update({ allowance, ...change }: Update): void {
    this.state = { ...this.state, ...change };
    if (allowance !== undefined) this.allow(allowance);
    this.onProgress({ phase: this.state.phase, best: this.state.draft && this.snapshot() });
  }

  private allow(seconds: number): void {
    clearTimeout(this.watchdog);
    const timeOut = () => {
      if (this.state.phase === "reading") this.crash("The solver did not start.");
      else this.finish(conclude(this.state, this.seconds()), false);
    };
    this.watchdog = setTimeout(timeOut, Math.min((seconds + GRACE_SECONDS) * 1000, LONGEST_DELAY_MS));
  }

  private crash(reason: unknown): void {
    const messages = [...this.state.messages, failure(reason)];
    this.finish(conclude({ ...this.state, messages, verdict: "error" }, this.seconds()), false);
  }

  private finish(result: Result, keepWorker: boolean): void {
    if (!this.resolve) return;
    clearTimeout(this.watchdog);
    this.leaveQueue();
    this.lease?.release(keepWorker);
    this.resolve(result);
    this.resolve = undefined;
  }
}
