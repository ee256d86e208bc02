import { MODELS } from "../../models";
import { presetsOf, type Model, type Sweep } from "../../models/model";
import type { Study, StudyControl } from "../../planning/types";
import { hasErrors, Refusal } from "../../tables/message";
import { sameName } from "../../tables/names";
import type { WorkbookService, Variant } from "../../workbook/service-types";
import { parseAxis } from "./axis";
import { chosenModels, modelsWith, namedModel, openBook, scenariosOf, variantOf } from "../books";
import type { Outcome } from "../outcome";
import { studyReport } from "../report";
import { withProgress } from "../terminal";
import { harmless, heading, messagesText, paragraphs } from "../text";
import { viewText } from "../table-text";
import { UsageError } from "../usage";

export interface CompareFlags {
  readonly model?: string;
  readonly scenario?: readonly string[];
  readonly saved?: readonly string[];
  readonly out?: string;
}

export interface SweepFlags {
  readonly model?: string;
  readonly vary?: readonly string[];
  readonly preset?: string;
  readonly whatMattersMost?: boolean;
  readonly scenario?: string;
  readonly saved?: string;
  readonly out?: string;
}

interface Job {
  readonly model: Model;
  run(control: StudyControl): Promise<Study>;
}

function studyText({ model, title, headline, views, messages }: Study): string {
  return paragraphs([
    heading(`${model}: ${title}`),
    harmless(headline),
    ...views.map(viewText),
    messagesText(messages),
  ]);
}

async function runStudies(
  path: string,
  out: string | undefined,
  jobsOf: (service: WorkbookService) => Promise<Job[]>,
) {
  const { service, writeCopy } = await openBook(path, out);
  const jobs = await jobsOf(service);
  return withProgress(async ({ signal, report }): Promise<Outcome> => {
    const studies: Study[] = [];
    for (const { model, run } of jobs) {
      studies.push(
        await run({
          signal,
          onProgress: (done, total) => report(`${model.name}: ${done} of ${total} solved`),
        }),
      );
    }
    const writing = await writeCopy(
      studies.map((study, index) => () => service.writeStudy(study, { show: index === 0 })),
    );
    return {
      succeeded: !hasErrors([...studies.flatMap((study) => study.messages), ...writing]),
      json: () =>
        studies.map((study) => studyReport({ ...study, messages: [...study.messages, ...writing] })),
      text: () => paragraphs(studies.map(studyText)),
      written: { path: out, messages: writing },
    };
  });
}

export async function compareCommand(path: string, flags: CompareFlags): Promise<Outcome> {
  const named = namedModel(flags.model);
  const asked = (["scenario", "saved"] as const).flatMap((kind) =>
    (flags[kind] ?? []).map((name): Variant => ({ kind, name })),
  );
  return runStudies(path, flags.out, async (service) => {
    const models = await chosenModels(service, named);
    const owners = await Promise.all(asked.map((variant) => modelsWith(service, models, variant)));
    const jobs: Job[] = [];
    for (const model of models) {
      const variants = asked.length
        ? asked.filter((_, at) => owners[at].includes(model))
        : await scenariosOf(service, model);
      if (variants.length > 0)
        jobs.push({ model, run: (control) => service.compare(model, variants, control) });
    }
    if (jobs.length > 0) return jobs;
    throw new Refusal(
      "There is no scenario to compare. Add one to the Scenarios table, or name saved inputs with --saved.",
    );
  });
}

function preset(name: string, named: Model | undefined): { model: Model; sweep: Sweep } {
  const all = (named ? [named] : MODELS).flatMap((model) =>
    presetsOf(model).map((sweep) => ({ model, sweep })),
  );
  const found = all.filter(({ sweep }) => sameName(sweep.name, name));
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new UsageError(`Several models have the preset "${name}". Choose one with --model.`);
  const names = all.map(({ model, sweep }) => `"${sweep.name}" (${model.name})`);
  throw new UsageError(`There is no preset "${name}". The presets are: ${names.join(", ") || "none"}.`);
}

function varied(texts: readonly string[], named: Model | undefined): { model: Model; sweep: Sweep } {
  if (texts.length > 2) throw new UsageError("A sweep varies one or two inputs. Give --vary once or twice.");
  const parsed = texts.map(parseAxis);
  const model = named ?? parsed[0].model;
  const stranger = parsed.find((each) => each.model !== model);
  if (stranger) throw new UsageError(`${stranger.axis.table} is not a table of the ${model.name} model.`);
  const [first, second] = parsed.map(({ axis }) => axis);
  const name = parsed.map(({ axis }) => axis.field).join(" and ");
  return { model, sweep: { name, axes: second ? [first, second] : [first] } };
}

export async function sweepCommand(path: string, flags: SweepFlags): Promise<Outcome> {
  const [named, variant] = [namedModel(flags.model), variantOf(flags)];
  if ([flags.vary, flags.preset, flags.whatMattersMost].filter((flag) => flag !== undefined).length !== 1) {
    throw new UsageError("Say what to sweep with one of --vary, --preset and --what-matters-most.");
  }
  const chosen =
    flags.preset === undefined ? flags.vary && varied(flags.vary, named) : preset(flags.preset, named);
  return runStudies(path, flags.out, async (service) =>
    (await chosenModels(service, chosen?.model ?? named, variant)).map((model) => ({
      model,
      run: (control) =>
        chosen
          ? service.sweep(model, chosen.sweep, { ...control, variant })
          : service.whatMattersMost(model, { ...control, variant }),
    })),
  );
}
