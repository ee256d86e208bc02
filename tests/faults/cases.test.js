import fs from "node:fs";
import path from "node:path";
import { MODELS } from "../../src/models";
import { runModel } from "../../src/planning/run";
import { loadEngine } from "../../src/solver/load";
import { describeMessage } from "../../src/tables/message";
import { inputsOf, solveTables, viewOf } from "../support/solve";

const FOLDER = path.join(__dirname, "cases");
const load = (name) => JSON.parse(fs.readFileSync(path.join(FOLDER, `${name}.json`)));
const FAULTS = fs.readdirSync(FOLDER).map((file) => path.basename(file, ".json"));

const modelNamed = (name) => MODELS.find((model) => model.name === name);
const isNear = (value, expected) => Math.abs(value - expected) <= 1e-7 * Math.abs(expected);
const complaints = ({ messages }) => messages.filter(({ severity }) => severity !== "note");

/** A case expects the right answer, or a message that `says` the cause: a warning or an error if it is still `wrong`. */
test.each(FAULTS)("%s", async (name) => {
  const { model, tables, expect: wanted } = load(name);
  const result = await solveTables(modelNamed(model), tables, { limits: wanted.limit !== undefined });
  if (wanted.says) {
    if (isNear(result.objective, wanted.right)) return expect(result.status).toBe("optimal");
    const messages = isNear(result.objective, wanted.wrong) ? complaints(result) : result.messages;
    expect(messages.map(describeMessage).join("\n")).toMatch(new RegExp(wanted.says, "i"));
    return;
  }
  expect(result.messages.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(result.status).toBe(wanted.status);
  expect(result.objective / wanted.objective).toBeCloseTo(1, 6);
  if (wanted.proposal) expect(result.proposal).toMatchObject(wanted.proposal);
  if (wanted.limit !== undefined)
    expect(viewOf(result, "limits").flatMap(Object.values)).toContain(wanted.limit);
});

describe("what only a workbook shows", () => {
  /** Solves a case with one column rewritten, and shown in a number format. */
  function solveFormatted({ model, tables }, table, header, format, rewrite) {
    const column = tables[table][0].indexOf(header);
    const inColumn = (change, other) =>
      tables[table].map((line, row) =>
        line.map((cell, at) => (row > 0 && at === column ? change(cell) : other(cell))),
      );
    const inputs = inputsOf({ ...tables, [table]: inColumn(rewrite, (cell) => cell) });
    inputs[table].formats = inColumn(
      () => format,
      () => "General",
    );
    return runModel(modelNamed(model), { model, inputs }, loadEngine);
  }
  const [network, latex] = [load("swiss-price"), load("period-german-in-order")];

  test.each([
    ["h:mm is hours", network, "Network_Materials", "Unit time", "h:mm", (hours) => hours / 24, 53_393.11],
    [
      "[mm]:ss is too",
      network,
      "Network_Materials",
      "Unit time",
      "[mm]:ss",
      (hours) => hours / 24,
      53_393.11,
    ],
    ["a quoted t is tonnes", latex, "Latex_Periods", "Demand", '0.0" t"', (kg) => kg / 1000, 12_150],
    [
      "a quoted % is percent",
      network,
      "Network_Materials",
      "Defect rate",
      '0.0"%"',
      (share) => share * 100,
      53_393.11,
    ],
  ])("%s", async (_, fault, table, header, format, rewrite, objective) => {
    const result = await solveFormatted(fault, table, header, format, rewrite);
    expect(complaints(result)).toEqual([]);
    expect(result.objective).toBeCloseTo(objective, 4);
  });

  test("a hidden offer is read, with a warning", async () => {
    const inputs = inputsOf(network.tables);
    inputs.Network_Supply.hiddenRows = [4];
    const result = await runModel(modelNamed("network"), { model: "network", inputs }, loadEngine);
    expect(result.objective).toBeCloseTo(53_393.11, 4);
    expect(complaints(result)).toMatchObject([
      { cell: "Network_Supply!A5", text: expect.stringMatching(/^Row 5 is hidden/) },
    ]);
  });
});
