const { execFileSync } = require("node:child_process");
const { LOCAL_URL } = require("./manifest");
const { root } = require("./webpack.shared");

/** Each formula's views, from the models' declarations. A process of its own keeps TypeScript's hook out of webpack. */
function viewsByFormula() {
  const script = `
    require("./scripts/typescript");
    const { declaredViews } = require("./src/planning/spill");
    const { FORECAST_VIEWS, FORECASTING_MODEL } = require("./src/planning/forecast");
    const views = require("./src/models").MODELS.map((model) => [model.formula.name, declaredViews(model)]);
    views.push([FORECASTING_MODEL.forecasting.formula.name, FORECAST_VIEWS]);
    console.log(JSON.stringify(Object.fromEntries(views)));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" }));
}

/**
 * Completes the generator's functions.json with whole addresses for help, and with the views as suggestions.
 *
 * The flag for data types lets error cells in and formatted dates out. `allowErrorForDataTypeAny` must stay out:
 * Office 2021 has crashed on it.
 */
function completeMetadata(generated) {
  const views = viewsByFormula();
  const enumOf = (formula) => `${formula}_VIEW`;
  const functions = JSON.parse(generated).functions.map((each) => ({
    ...each,
    helpUrl: new URL(each.helpUrl, LOCAL_URL).href,
    result: { dimensionality: "matrix" },
    parameters: each.parameters.map((parameter) =>
      parameter.name === "view" && views[each.name]
        ? { ...parameter, type: "string", customEnumId: enumOf(each.name) }
        : parameter,
    ),
  }));
  const enums = Object.entries(views).map(([formula, list]) => ({
    id: enumOf(formula),
    type: "string",
    values: list.map(({ name, about }) => ({ name, stringValue: name, tooltip: about })),
  }));
  return JSON.stringify({ allowCustomDataForDataTypeAny: true, functions, enums }, null, 2);
}

module.exports = { completeMetadata };
