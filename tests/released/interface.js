import { program } from "../../src/cli/program";
import { reportOf } from "../../src/cli/report";
import * as lotwise from "../../src/index";
import { findModel } from "../../src/models";
import { viewNames } from "../../src/planning/spill";
import { withExample } from "../workbook/support";
import { solveTables } from "../support/solve";

export const exportedNames = () => Object.keys(lotwise);

/** Each command's flags, as its help prints them. */
export const flagsByCommand = () =>
  Object.fromEntries(
    program(() => undefined).commands.map((command) => [
      command.name(),
      command.options.map(({ flags }) => flags),
    ]),
  );

/** The formula, the views, and each table's fields with the other headers that stand for them. */
export function declarationOf(name) {
  const model = findModel(name);
  const tables = Object.values(model.tables).map(({ name, fields }) => [
    name,
    Object.values(fields).flatMap((field) => [field.name, ...(field.synonyms ?? [])]),
  ]);
  return { formula: model.formula, views: viewNames(model), headers: Object.fromEntries(tables) };
}

/** What a formula or a script finds by position in the result of these tables. */
export async function layoutOf({ model, tables }) {
  const report = reportOf(await solveTables(findModel(model), tables, { limits: model === "mix" }));
  const views = Object.entries(report.views).filter(([name]) => name !== "total");
  return {
    fields: Object.keys(report),
    columns: Object.fromEntries(views.map(([name, [headers]]) => [name, headers])),
    summary: report.views.summary.map(([label]) => label),
  };
}

/** The sheets and names of a workbook in which the example was inserted and solved. */
export async function namesOf(name) {
  const model = findModel(name);
  const { service, workbook, sheets } = await withExample(model);
  await service.writeResult(await service.solve(model));
  return [...(await sheets()), ...(await workbook.outline()).names.map((each) => each.name)];
}
