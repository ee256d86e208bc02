require("./typescript");
const fs = require("node:fs");
const path = require("node:path");
const prettier = require("prettier");
const { OFFERED_MODELS } = require("../src/models");
const { COMMON_VIEWS } = require("../src/planning/spill");
const { historyOf } = require("../src/tables/history/declared");
const { dimensionWords, isShare } = require("../src/tables/units/stated");
const { formulaText } = require("../src/workbook/formula");

const FILE = path.join(__dirname, "../docs/reference.md");

const code = (text) => `\`${text}\``;
const plain = (text) => text.replace(/[\\*_<]/g, "\\$&");
const linkTo = ({ name }) => `[${code(name)}](#${name.toLowerCase()})`;
const sentences = (parts) => parts.filter(Boolean).join(" ");

function table(headers, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headers, headers.map(() => "---"), ...rows].map(line).join("\n");
}

const viewTable = (views) =>
  table(
    ["View", "Shows"],
    views.map(({ name, about }) => [code(name), about]),
  );

function valuesOf(field) {
  if (field.type === "label") return field.period ? "a number, name or date" : "a name or number";
  if (field.type === "choice") return field.options.map(code).join(", ");
  if (field.type === "moment") return "a period or a date";
  if (field.type === "text") return "text";
  if (field.type === "flag") return "yes or no";
  const rules = [
    isShare(field)
      ? "a share, such as 7% or 0.07"
      : (field.measure ?? (field.dimension ? dimensionWords(field.dimension) : "a number")),
    field.round && `rounded ${field.round}`,
    field.whole && "whole",
    field.positive && "above 0",
    field.signed && "may be negative",
    field.unlimited && `or ${code("unlimited")}`,
  ];
  return rules.filter(Boolean).join(", ");
}

function fieldRow(field) {
  const member = field.type === "family" ? ` ${field.each} …` : "";
  return [
    `**${plain(field.name)}${member}**${field.key ? " (key)" : ""}`,
    valuesOf(field),
    sentences([field.about, field.across && "May run across the columns."]),
    field.optional || field.dispensable ? (field.otherwise ?? "may be left out") : "required",
    plain((field.synonyms ?? []).join(", ")),
  ];
}

function tableSection(declared) {
  const settings = declared.layout === "settings";
  const headers = [settings ? "Setting" : "Field", "Values", "Meaning", "If absent", "Also called"];
  return [
    `### ${declared.name}`,
    sentences([declared.about, declared.optional && "This table is optional."]),
    table(headers, Object.values(declared.fields).map(fieldRow)),
  ];
}

function modelSection(model) {
  const { name, arguments: names } = model.formula;
  const forecast = historyOf(model.tables)?.forecasts;
  const optional = (argument) =>
    argument === "view" || model.tables[argument].optional || model.tables[argument].name === forecast;
  const signature = names.map((argument) => (optional(argument) ? `[${argument}]` : argument)).join(", ");
  const takes = (argument) =>
    argument === "view" ? "A view's name, in quotes" : linkTo(model.tables[argument]);
  return [
    `## ${name}`,
    `${model.question} See [${model.title}](models/${model.name}.md). On the command line it is ` +
      `${code(`--model ${model.name}`)}. Its objective is ${model.objective}.`,
    ["```text", `=${name}(${signature})`, formulaText(model, Object.keys(model.example.tables)), "```"].join(
      "\n",
    ),
    table(
      ["Argument", "Takes"],
      names.map((argument) => [code(argument), takes(argument)]),
    ),
    viewTable([...model.views, ...(model.forecasting?.views ?? [])]),
    ...Object.values(model.tables).flatMap(tableSection),
  ];
}

function reference() {
  const parts = [
    "# Formulas and tables",
    '<!-- "npm run docs" writes this page from the declarations in src/models. -->',
    "Each formula takes tables and spills one view of the plan, with headers. Arguments in square brackets may be " +
      "left out. A table is a named range, an Excel table, or else a whole sheet with that name. Its key fields " +
      "together identify a row; a settings table has a name and a value on each line. " +
      "[Input rules](input-rules.md) says which layouts and spellings are read.",
    table(
      ["Formula", "Use it to"],
      [
        ...OFFERED_MODELS.map(({ formula, title }) => [linkTo(formula), title]),
        [
          `[${code("DEMANDFORECAST")}](forecast.md#the-forecast-by-itself)`,
          "Forecast demand from past sales",
        ],
        [`[${code("WITHSCENARIO")}](scenarios.md)`, "Apply a scenario to a table"],
      ],
    ),
    `The default view is ${code("plan")}. Every model has these views besides its own:`,
    viewTable(COMMON_VIEWS),
    ...OFFERED_MODELS.flatMap(modelSection),
  ];
  return prettier.format(parts.join("\n\n"), { parser: "markdown" });
}

reference().then((text) =>
  process.argv.includes("--print") ? process.stdout.write(text) : fs.writeFileSync(FILE, text),
);
