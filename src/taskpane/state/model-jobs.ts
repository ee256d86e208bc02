import type { Model } from "../../models/model";
import type { Progress, Result, Study, StudyControl } from "../../planning/types";
import type { Desk, Solved, Variant, WriteOptions } from "../../workbook/desk-types";
import { Job } from "./job";

export interface StudyProgress {
  readonly done: number;
  readonly total: number;
}

export type StudyJob = Job<Study, StudyProgress>;

export const limitsOf = (result: Result) => result.views.find((view) => view.name === "limits");

/** One model's solves and studies, which go on while the user looks at another screen. */
export class ModelJobs {
  readonly plan: Job<Solved, Progress>;
  readonly limits = new Job<Solved, Progress>();
  readonly comparison: StudyJob;
  readonly sweep: StudyJob;

  constructor(
    private readonly desk: Desk,
    private readonly model: Model,
    writeOptions: WriteOptions,
  ) {
    // Where there is no plan, the user stays with the inputs that need mending.
    this.plan = new Job((solved) =>
      desk.writeResult(solved, solved.result.objective === null ? {} : writeOptions),
    );
    this.comparison = new Job((study) => desk.writeStudy(study, writeOptions));
    this.sweep = new Job((study) => desk.writeStudy(study, writeOptions));
  }

  solve({ variant, preview }: { variant?: Variant; preview?: boolean } = {}): Promise<void> {
    this.limits.reset();
    return this.plan.run(
      (signal, onProgress) => this.desk.solve(this.model, { variant, signal, onProgress }),
      preview,
    );
  }

  /** The plan that the limits were found for replaces the one shown, so that the two always belong together. */
  async findLimits(variant?: Variant): Promise<void> {
    await this.limits.run((signal, onProgress) =>
      this.desk.solve(this.model, { variant, limits: true, signal, onProgress }),
    );
    const { outcome } = this.limits.get();
    if (!outcome || !limitsOf(outcome.result)) return;
    this.plan.update({ outcome });
    await this.plan.write();
  }

  stopAll(): void {
    for (const job of [this.plan, this.limits, this.comparison, this.sweep]) job.reset();
  }
}

export function runStudy(job: StudyJob, study: (control: StudyControl) => Promise<Study>): Promise<void> {
  return job.run((signal, report) => study({ signal, onProgress: (done, total) => report({ done, total }) }));
}
