import { createContext, use } from "react";
import type { Model } from "../../models/model";
import type { Planner } from "../../planning/types";
import { openWorkbookService } from "../../workbook/service";
import type { WorkbookService } from "../../workbook/service-types";
import type { Workbook } from "../../workbook/workbook";
import type { Numbers } from "../numbers";
import { Job } from "./job";
import { ModelJobs } from "./model-jobs";
import { Store } from "./store";

/** Resolves with the whole report, and gives each line as it is known. */
export type SelfCheck = (onLine: (line: string) => void) => Promise<string>;

interface Surroundings {
  /** Only Excel evaluates formulas, and only there is a result sheet better to look at than the pane. */
  readonly host: "excel" | "web";
  readonly workbook: Workbook;
  readonly planner: Planner;
  readonly numbers: Numbers;
  readonly selfCheck?: SelfCheck;
}

/** All that the screens share for one workbook. */
export interface Services extends Surroundings {
  readonly service: WorkbookService;
  /** The self-check, with its lines so far as progress. */
  readonly checking: Job<string, string>;
  /** Counts the times that the workbook may have changed. */
  readonly revision: Store<{ count: number }>;
  refresh(): void;
  jobsOf(model: Model): ModelJobs;
  stopAll(): void;
}

/** A paste or a recalculation raises many events, and one look at the workbook serves them all. */
const QUIET_MILLISECONDS = 250;

export function openServices(surroundings: Surroundings): Services {
  const { workbook, planner, host } = surroundings;
  const service = openWorkbookService(workbook, planner);
  const revision = new Store({ count: 0 });
  const refresh = () => revision.update({ count: revision.get().count + 1 });
  const jobs = new Map<Model, ModelJobs>();

  let timer: ReturnType<typeof setTimeout> | undefined;
  workbook.watch?.(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      refresh();
    }, QUIET_MILLISECONDS);
  });

  return {
    ...surroundings,
    service,
    checking: new Job(),
    revision,
    refresh,
    jobsOf(model) {
      const known = jobs.get(model) ?? new ModelJobs(service, model, { show: host === "excel" });
      jobs.set(model, known);
      return known;
    },
    stopAll: () => jobs.forEach((known) => known.stopAll()),
  };
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = use(ServicesContext);
  if (!services) throw new Error("A screen was shown without a workbook.");
  return services;
}

/** The user's own names, which may hold figures that must not be rewritten. */
export const LabelsContext = createContext<readonly string[]>([]);

/** Gives a model's sentence with its figures in the user's locale. */
export function useSentence(): (text: string) => string {
  const { numbers } = useServices();
  const labels = use(LabelsContext);
  return (text) => numbers.sentence(text, labels);
}
