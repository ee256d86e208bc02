import shapes from "../../bench/shapes/depot";
import { CLI, execute, namedCells, printed, scratchFolder, writeBook } from "./support";

const inScratch = scratchFolder();
const AS_TERMINAL = ["--import", "data:text/javascript,process.stderr.isTTY = true"];
const withSignals = process.platform === "win32" ? test.skip : test;

withSignals("a terminal shows progress, and Ctrl-C keeps the best plan with its gap", async () => {
  const tables = shapes.find(({ name }) => name === "depot-plant").generate(1);
  const settings = [
    ...tables.Depot_Settings.filter(([name]) => !/Gap|Time limit/.test(name)),
    ["Gap", 0],
    ["Time limit", 600],
  ];
  const [book, out] = [
    await writeBook(inScratch("plant.xlsx"), { ...tables, Depot_Settings: settings }),
    inScratch("out.xlsx"),
  ];

  const running = execute(process.execPath, [...AS_TERMINAL, CLI, "solve", book, "--json", "--out", out], {
    timeout: 100_000,
  });
  await printed(running, /depot: solving, total cost [\d,.]+, gap/, "stderr");
  running.child.kill("SIGINT");
  const { code, stdout } = await running;

  const [result] = JSON.parse(stdout).results;
  expect({ code, status: result.status }).toEqual({ code: 0, status: "stopped" });
  expect(result.gap).toBeGreaterThan(0);
  expect(await namedCells(out, "Depot_Result_Plan")).toEqual(result.views.plan);
});
