require("./typescript");
const fs = require("node:fs");
const path = require("node:path");
const { findModel, MODELS } = require("../src/models");
const { inlinePlanner } = require("../src/planning/workers/inline");
const { openWorkbookService } = require("../src/workbook/service");
const { emptyXlsx } = require("../src/workbook/xlsx");
const dairy = require("./dairy");

const folder = process.argv[2] ?? path.join(__dirname, "../examples");

async function write(name, models, history = false) {
  const workbook = emptyXlsx();
  const service = openWorkbookService(workbook, inlinePlanner());
  for (const model of models) await service.insertExample(model, { formula: false, history });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, name), await workbook.save());
}

const dairyModels = Object.entries(dairy).map(([name, example]) => ({
  ...findModel(name),
  example: { ...example, source: "made-up figures for a dairy.", sweeps: [] },
}));

write("papers.xlsx", MODELS)
  .then(() => write("dairy.xlsx", dairyModels))
  .then(() => write("shop.xlsx", [findModel("purchase")], true));
