import path from "node:path";
import { dist, root } from "../../config/webpack.shared";
import { execute } from "./support";

/** Runs the body of an async function beside the built package, in a process that must end by itself. */
async function outcomeOf(body) {
  const script = `const lotwise = require(${JSON.stringify(path.join(dist, "node/index.js"))});
    (async () => { ${body} })().catch((thrown) => thrown.message).then((value) => console.log(JSON.stringify(value)));`;
  return JSON.parse((await execute(process.execPath, ["--eval", script], { cwd: root })).stdout);
}

test("an example is a fresh copy, and a fault in it is reported with its place", async () => {
  const [faulty, fresh] = await outcomeOf(`
    const tables = lotwise.exampleTables("rotation");
    tables.Rotation_Products[1][1] = "many";
    return [await lotwise.solve("rotation", tables), await lotwise.solve("rotation", lotwise.exampleTables("rotation"))];`);
  expect(faulty).toMatchObject({
    status: "invalid",
    messages: [{ table: "Rotation_Products", cell: "row 2, column 2" }],
  });
  expect(fresh.status).toBe("optimal");
});

test.each([
  ['lotwise.solve("mixx", {})', /Did you mean "mix"/],
  ['lotwise.solve("latex", { Latex_Setings: [] })', /Did you mean "Latex_Settings"/],
  ['lotwise.solve("mix", { Mix_Parameters: [480] })', /array of rows/],
  ['lotwise.solveWorkbook("examples/papers.xlsx", { out: "examples/papers.xlsx" })', /is the input/],
])("%s rejects", async (call, text) => expect(await outcomeOf(`await ${call};`)).toMatch(text));

test("an aborted signal stops a solve", async () => {
  const options = '{ model: "depot", signal: AbortSignal.abort() }';
  expect(await outcomeOf(`return lotwise.solveWorkbook("examples/papers.xlsx", ${options});`)).toMatchObject([
    { status: "stopped", objective: null },
  ]);
});
