import type { Model } from "../models/model";
import { historyOf } from "../tables/history/declared";

/** The model's formula over named ranges, with the optional tables that are present. */
export function formulaText(model: Model, tableNamesPresent: readonly string[], view?: string): string {
  const history = historyOf(model.tables);
  const forecast = history && tableNamesPresent.includes(history.name) ? history.forecasts : undefined;
  const texts = model.formula.arguments.map((argument) => {
    if (argument === "view") return view ? `"${view}"` : "";
    const { name, optional = name === forecast } = model.tables[argument];
    return !optional || tableNamesPresent.includes(name) ? name : "";
  });
  while (texts.at(-1) === "") texts.pop();
  return `=${model.formula.name}(${texts.join(", ")})`;
}
