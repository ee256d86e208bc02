import { findModel } from "../../models";
import type { Model } from "../../models/model";
import { money, objectiveTitle } from "../../planning/result";
import { viewNames, wantsLimits } from "../../planning/spill";
import type { Progress, Result } from "../../planning/types";
import { hasErrors, type Message } from "../../tables/message";
import { sameName, suggestion } from "../../tables/names";
import type { Solved } from "../../workbook/service-types";
import { CHANGES } from "../../workbook/weekly/plan-history";
import { chosenModels, namedModel, openBook, variantOf } from "../books";
import type { Outcome } from "../outcome";
import type { WorkbookOptions } from "../public";
import { reportOf } from "../report";
import { withProgress } from "../terminal";
import { harmless, heading, messagesText, paragraphs, showNumber } from "../text";
import { viewText } from "../table-text";
import { UsageError } from "../usage";

export interface SolveFlags extends WorkbookOptions {
  readonly view?: readonly string[];
}

/** A view is wrong only if none of the models has it. */
function checkViews(views: readonly string[], models: readonly Model[]): void {
  const names = [...new Set(models.flatMap(viewNames)), CHANGES];
  const unknown = views.find((typed) => !names.some((name) => sameName(name, typed)));
  if (unknown !== undefined)
    throw new UsageError(`There is no view "${unknown}". ${suggestion(unknown, names)}`);
}

/** `writing` holds what there is to say about the copy. */
export async function solveBook(
  path: string,
  options: SolveFlags,
  onProgress?: (model: Model, progress: Progress) => void,
): Promise<{ results: Result[]; writing: readonly Message[] }> {
  const [named, variant] = [namedModel(options.model), variantOf(options)];
  const { service, writeCopy } = await openBook(path, options.out);
  const { limits, signal } = options;
  const models = await chosenModels(service, named, variant);
  checkViews(options.view ?? [], models);
  const all: Solved[] = [];
  for (const model of models) {
    all.push(
      await service.solve(model, {
        variant,
        limits,
        signal,
        onProgress: (each) => onProgress?.(model, each),
      }),
    );
  }
  const writing = await writeCopy(
    all.map((solved, index) => () => service.writeResult(solved, { show: index === 0 })),
  );
  return { results: all.map(({ result }) => result), writing };
}

function standing(result: Result): string[] {
  const { objective, gap, goal } = result;
  if (objective === null) return [];
  const total = `${objectiveTitle(goal).toLowerCase()} ${harmless(money(objective, result))}`;
  return gap ? [total, `gap ${showNumber(gap, "percent")}`] : [total];
}

function resultText(result: Result, flags: SolveFlags): string {
  const model = findModel(result.model);
  const variant = variantOf(flags);
  const wanted = flags.view ?? ["plan", CHANGES, "proposal", ...(flags.limits ? ["limits"] : []), "summary"];
  const views = wanted.flatMap((name) => result.views.filter((view) => sameName(view.name, name)));
  const planned = result.objective !== null;
  return paragraphs([
    heading(`${model.name}: ${model.title}${variant ? ` (${variant.name})` : ""}`),
    [result.status, ...standing(result), `${result.seconds.toFixed(2)} s`].join(", "),
    ...(planned ? [harmless(result.headline), ...views.map(viewText)] : []),
    messagesText(result.messages),
  ]);
}

export async function solveCommand(path: string, given: SolveFlags): Promise<Outcome> {
  const named = given.view?.some(wantsLimits);
  const view = given.limits && !named ? given.view?.concat("limits") : given.view;
  const flags = { ...given, view, limits: given.limits || named };
  const { results, writing } = await withProgress(({ signal, report }) =>
    solveBook(path, { ...flags, signal }, (model, { phase, best }) =>
      report([`${model.name}: ${phase}`, ...(best ? standing(best) : [])].join(", ")),
    ),
  );
  const shown = (each: { name: string }) => view?.some((name) => sameName(name, each.name)) ?? true;
  return {
    succeeded: results.every(({ objective }) => objective !== null) && !hasErrors(writing),
    json: () =>
      results.map((result) =>
        reportOf({
          ...result,
          views: result.views.filter(shown),
          messages: [...result.messages, ...writing],
        }),
      ),
    text: () => paragraphs(results.map((result) => resultText(result, flags))),
    written: { path: flags.out, messages: writing },
  };
}
