import type { Model } from "../../models/model";
import type { Dispatch } from "../../planning/orders";
import type { Progress, Result, Study, StudyControl } from "../../planning/types";
import type { Label } from "../../tables/declaration";
import type { Message } from "../../tables/message";
import type { WorkbookService, Solved, Variant, WriteOptions } from "../../workbook/service-types";
import { fingerprint } from "../../workbook/fingerprint";
import { Job } from "./job";
import { Store } from "./store";

export interface Studied {
  readonly study: Study;
  /** Whether the inputs, and the scenarios that it used, are still those that were studied. */
  readonly isCurrent: () => Promise<boolean>;
}

export type StudyJob = Job<Studied, { readonly done: number; readonly total: number }>;

/** A change that the user made to the tables from a plan. */
export interface Done {
  readonly said: string;
  readonly messages: readonly Message[];
  /** The new plan no longer has these orders, and they may be yet to send. */
  readonly placed?: Dispatch;
}

export const limitsOf = (result: Result) => result.views.find((view) => view.name === "limits");

/** One model's solves and studies, which go on while the user looks at another screen. */
export class ModelJobs {
  readonly plan: Job<Solved, Progress>;
  readonly limits = new Job<Solved, Progress>();
  readonly comparison: StudyJob;
  readonly sweep: StudyJob;
  readonly lastStep = new Store<{ done?: Done }>({});
  /** The item whose forecast is on show, which stays so from one solve to the next. */
  readonly shownItem = new Store<{ name?: Label }>({});

  constructor(
    private readonly service: WorkbookService,
    private readonly model: Model,
    writeOptions: WriteOptions,
  ) {
    // Where there is no plan, the user stays with the inputs that need mending.
    this.plan = new Job((solved) =>
      service.writeResult(solved, solved.result.objective === null ? {} : writeOptions),
    );
    const place = ({ study }: Studied) => service.writeStudy(study, writeOptions);
    this.comparison = new Job(place);
    this.sweep = new Job(place);
  }

  solve({
    variant,
    preview,
    after,
  }: { variant?: Variant; preview?: boolean; after?: Done } = {}): Promise<void> {
    this.lastStep.update({ done: after });
    this.limits.reset();
    return this.plan.run(
      (signal, onProgress) => this.service.solve(this.model, { variant, signal, onProgress }),
      preview,
    );
  }

  /** The plan that the limits were found for replaces the one shown, so that the two always belong together. */
  async findLimits(variant?: Variant): Promise<void> {
    await this.limits.run((signal, onProgress) =>
      this.service.solve(this.model, { variant, limits: true, signal, onProgress }),
    );
    const { outcome } = this.limits.get();
    if (!outcome || !limitsOf(outcome.result)) return;
    this.plan.update({ outcome });
    await this.plan.write();
  }

  study(
    job: StudyJob,
    variants: readonly Variant[],
    work: (control: StudyControl) => Promise<Study>,
  ): Promise<void> {
    return job.run(async (signal, report) => {
      const studied = await this.identify(variants);
      const study = await work({ signal, onProgress: (done, total) => report({ done, total }) });
      return { study, isCurrent: async () => (await this.identify(variants)) === studied };
    });
  }

  stopAll(): void {
    for (const job of [this.plan, this.limits, this.comparison, this.sweep]) job.reset();
  }

  private async identify(variants: readonly Variant[]): Promise<string> {
    const [inputs, { scenarios }] = await Promise.all([
      this.service.inputs(this.model),
      this.service.scenarios(this.model),
    ]);
    const rules = scenarios
      .filter(({ name }) => variants.some((variant) => variant.kind === "scenario" && variant.name === name))
      .map(({ changes }) => changes.map((change) => ({ ...change, source: undefined })));
    return fingerprint([
      Object.values(inputs).map((grid) => [grid?.cells, grid?.assigned, grid?.given]),
      rules,
    ]);
  }
}
