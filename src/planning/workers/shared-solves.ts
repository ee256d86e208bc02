import { Job } from "./job";
import type { Pool } from "./pool";
import { conclude } from "../result";
import { initialState } from "../state";
import type { Request, Result, SolveControl } from "../types";

/** Enough for every model's formulas in a workbook, a few times over. */
const KEPT_RESULTS = 24;
const KEPT_CHARACTERS = 50_000_000;

interface Running {
  readonly job: Job;
  readonly callers: Set<{ readonly control: SolveControl }>;
}

function keyOf({
  model,
  inputs,
  changes = [],
  notices = [],
  limits = false,
  task,
  standing,
}: Request): string {
  const tables = Object.entries(inputs).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([
    model,
    limits,
    task === "proposal",
    changes,
    notices,
    standing,
    tables.filter(([, grid]) => grid),
  ]);
}

/** Equal requests share one solve, while it runs and for a while after. */
export class SharedSolves {
  private readonly running = new Map<string, Running>();
  /** The least recently used comes first. */
  private readonly finished = new Map<string, Result>();

  constructor(private readonly pool: Pool) {}

  solve(request: Request, control: SolveControl = {}): Promise<Result> {
    const { signal } = control;
    if (signal?.aborted) return Promise.resolve(conclude(initialState(request.model), 0, true));
    const key = keyOf(request);
    const known = this.finished.get(key);
    if (known) {
      this.keep(key, known);
      return Promise.resolve(known);
    }

    const { job, callers } = this.running.get(key) ?? this.start(key, request);
    const caller = { control };
    callers.add(caller);
    return new Promise((resolve) => {
      const leave = () => {
        callers.delete(caller);
        resolve(job.snapshot());
        if (callers.size > 0) return;
        this.running.delete(key);
        job.stop();
      };
      signal?.addEventListener("abort", leave, { once: true });
      void job.result.then((result) => {
        signal?.removeEventListener("abort", leave);
        resolve(result);
      });
    });
  }

  private start(key: string, request: Request): Running {
    const callers: Running["callers"] = new Set();
    const job = new Job(this.pool, request, (progress) => {
      for (const { control } of callers) control.onProgress?.(progress);
    });
    const running = { job, callers };
    this.running.set(key, running);
    void job.result.then((result) => {
      if (this.running.get(key) !== running) return;
      this.running.delete(key);
      // Another try may end differently when this one had no answer.
      if (result.objective !== null || result.status === "infeasible") this.keep(key, result);
    });
    return running;
  }

  private keep(key: string, result: Result): void {
    this.finished.delete(key);
    this.finished.set(key, result);
    let characters = 0;
    for (const [age, kept] of [...this.finished.keys()].reverse().entries()) {
      characters += kept.length;
      if (age >= KEPT_RESULTS || (age > 0 && characters > KEPT_CHARACTERS)) this.finished.delete(kept);
    }
  }
}
