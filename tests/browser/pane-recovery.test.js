import depotShapes from "../../bench/shapes/depot";
import { tablesOf, webPages } from "./support/page";
import { sheetsOf } from "./support/workbooks";

const openPage = webPages();
const LATEX = { status: "optimal", objective: expect.closeTo(46_463_351, 0) };

/** A plant that cannot be solved to proof while a test waits. */
function endlessDepot() {
  const tables = depotShapes.find(({ name }) => name === "depot-plant").generate(1);
  const kept = tables.Depot_Settings.filter(([name]) => name !== "Gap" && name !== "Time limit");
  return { ...tables, Depot_Settings: [...kept, ["Gap", 0], ["Time limit", 600]] };
}

test("Stop keeps the best plan with its gap, and the next solve works", async () => {
  const web = await openPage();
  await web.openTables("depot", endlessDepot());
  await web.click("Solve");
  await web.sees(/^Gap [\d.]+%.*Stop keeps this plan/);
  await web.screenshot("solving");
  expect(await web.seriousIssues()).toEqual([]);

  await web.click("Stop");
  expect(await web.outcome()).toEqual({ status: "stopped", objective: expect.any(Number) });
  await web.sees(/^Gap [\d.]+%/, web.result);
  await web.screenshot("stopped");

  await web.openTables("latex", tablesOf("latex-paper"), "Latex.xlsx");
  expect(await web.solve()).toEqual(LATEX);
});

test("a solve goes on behind other screens, and inputs changed meanwhile make it out of date", async () => {
  const web = await openPage();
  await web.openTables("depot", endlessDepot());
  await web.click("Solve");
  await web.sees("Best cost so far");
  await web.click("All models");
  await web.sees("Solving…");
  await web.enter("Selection", "Depot_Demand!B2");
  await web.enter("Cell value", "1");
  await web.sees(/^1$/, web.page.locator("td[aria-current]").locator(".."));
  await web.openModel("depot");
  await web.click("Stop");
  expect((await web.outcome()).status).toBe("stopped");
  await web.sees("Out of date", web.result);
});

test("inputs changed after a solve make it out of date until it is solved again", async () => {
  const web = await openPage();
  await web.openTables("mix", tablesOf("mix-paper"));
  expect((await web.solve()).objective).toBe(13_420);
  expect(await web.result.textContent()).not.toContain("Out of date");

  await web.enter("Selection", "Mix_Parameters!B13");
  await web.enter("Cell value", "101");
  await web.sees("Out of date", web.result);
  await web.screenshot("out-of-date");
  expect((await web.solve("Solve again")).objective).toBe(13_420 + 480);
  expect(await web.result.textContent()).not.toContain("Out of date");
});

test("a worker that crashes in a solve gives an error, and the next solve works", async () => {
  const web = await openPage({
    prepare: (context) =>
      context.addInitScript(() => {
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message, ...rest) {
          if (!globalThis.crashing || !message.argumentList?.[0]?.value?.inputs)
            return post.call(this, message, ...rest);
          globalThis.crashing = false;
          this.terminate();
          setTimeout(() => this.dispatchEvent(new ErrorEvent("error", { message: "Out of memory" })));
        };
      }),
  });
  await web.openModel("latex");
  await web.page.evaluate(() => (globalThis.crashing = true));
  expect(await web.solve()).toEqual({ status: "error" });
  await web.sees(/memory/i, web.result);
  expect(await web.solve()).toEqual(LATEX);
});

test("without WebAssembly, the JavaScript solver gives the same answer", async () => {
  let refused = 0;
  const block = (route) => route.abort().then(() => refused++);
  const web = await openPage({ prepare: (context) => context.route("**/*.wasm", block) });
  await web.openModel("latex");
  expect(await web.solve()).toEqual(LATEX);
  expect(refused).toBeGreaterThan(0);
  await web.sees(/JavaScript solver/, web.result);
});

test("a failed write keeps the result, and can be tried again", async () => {
  const web = await openPage();
  await web.openModel("latex");
  await web.page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== "apply") return post.call(this, message, ...rest);
      Worker.prototype.postMessage = post;
      throw new Error("There is no room for the sheet.");
    };
  });
  await web.click("Solve");
  await web.sees("There is no room for the sheet.", web.result);
  await web.sees("46,463,351", web.result);
  await web.screenshot("failed-write");

  expect(await web.solve("Write again")).toEqual(LATEX);
  const sheets = await sheetsOf(await web.download("Download results"));
  expect([...sheets.values()].flat(2)).toContainEqual(LATEX.objective);
});

test("a chart that cannot be loaded leaves the plan on show, and can be tried again", async () => {
  const web = await openPage();
  await web.openModel("mix");
  await web.page.route("**/plot.*.js", (route) => route.abort());
  expect((await web.solve()).status).toBe("optimal");
  await web.sees("The chart could not be loaded");
  expect((await web.rows(web.pane)).length).toBeGreaterThan(1);
  await web.page.unrouteAll();
  await web.button("Try again").first().click();
  await web.pane.locator(".recharts-rectangle").first().waitFor();
});
