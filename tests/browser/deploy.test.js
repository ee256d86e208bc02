import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../../config/webpack.shared";
import { findModel } from "../../src/models";
import { scratchFolder } from "../cli/support";
import { newBook } from "../host";
import { OFFICE_URL } from "../host/page";
import { costOn, latexFormula, PAPER, PAPER_COST, WRITTEN } from "../office/support";
import { connectExcel, fulfillOffice } from "./support/add-in";
import { launchChromium } from "./support/chromium";
import { serveFolder } from "./support/server";

const SUB_PATH = "/tools/lotwise/";
const ADDRESS = `https://intranet.example${SUB_PATH}`;
const SCRIPT = path.join(root, "scripts/deploy.js");

const folder = scratchFolder()();
let server, browser;

beforeAll(async () => {
  execFileSync(process.execPath, [SCRIPT, ADDRESS.slice(0, -1), "--out", folder]);
  server = await serveFolder(folder, SUB_PATH);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

const read = (file) => fs.readFileSync(path.join(folder, file), "utf8");

/** A page whose requests, and its workers', are recorded. None leaves the machine. */
async function watchedPage() {
  const context = await browser.newContext({ viewport: { width: 360, height: 800 } });
  const seen = { outside: [], inside: [], faults: [] };
  await context.route("**/*", (route) => {
    const url = route.request().url();
    (url.startsWith(server.url) ? seen.inside : seen.outside).push(url);
    if (url.startsWith(server.url)) return route.continue();
    return url.startsWith(OFFICE_URL) ? fulfillOffice(route) : route.abort();
  });
  context.on("response", (response) => response.status() >= 400 && seen.faults.push(response.url()));
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.on("pageerror", ({ message }) => seen.faults.push(message));
  page.on("console", (line) => line.type() === "error" && seen.faults.push(line.text()));
  return { page, seen };
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("every address in the manifest and every help link is served under the sub-path", async () => {
  const addresses = [...(read("manifest.xml") + read("functions.json")).matchAll(/"(https:[^"]+)"/g)].map(
    ([, url]) => url,
  );
  expect(addresses.filter((url) => url.includes("/help/")).length).toBeGreaterThanOrEqual(7);
  for (const url of addresses) {
    expect(url.startsWith(ADDRESS)).toBe(true);
    expect([url, (await fetch(url.replace(ADDRESS, server.url))).status]).toEqual([url, 200]);
  }
});

test("only files with a hash in their name are cached for long", () => {
  expect(read("_headers").match(/^.*\n.*immutable/gm)).toEqual([
    expect.stringMatching(`^${SUB_PATH}static/\\*\n`),
  ]);
  expect(fs.readdirSync(path.join(folder, "static")).filter((file) => !/\.[\da-f]{20}\./.test(file))).toEqual(
    [],
  );
});

test("the command refuses a plain HTTP address, and a folder of other files", () => {
  const run = (...parts) => spawnSync(process.execPath, [SCRIPT, ...parts], { encoding: "utf8" });
  expect(run("http://intranet.example")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("HTTPS"),
  });
  expect(run(ADDRESS, "--out", path.join(folder, "help"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("other files"),
  });
  expect(run(ADDRESS, "--out", folder).status).toBe(0);
});

test("the web page solves with WebAssembly and asks nothing of any other address", async () => {
  const { page, seen } = await watchedPage();
  await page.goto(server.url);
  await press(page, findModel("latex").title);
  await press(page, "Solve");
  await page.locator(`section[data-status=optimal] data[value="${PAPER_COST}"]`).waitFor();
  expect(seen.inside.some((url) => url.endsWith(".wasm"))).toBe(true);
  expect([seen.outside, seen.faults]).toEqual([[], []]);
  await page.context().close();
});

test.each(["index.html", "taskpane.html"])(
  "the policy of %s stops inline scripts and outside connections",
  async (file) => {
    const { page, seen } = await watchedPage();
    await page.goto(server.url + file);
    // The same test server under another name is another origin.
    const elsewhere = server.url.replace("127.0.0.1", "localhost");
    const outcome = await page.evaluate(async (url) => {
      const { document } = globalThis;
      document.head.append(
        Object.assign(document.createElement("script"), { text: "globalThis.ran = true" }),
      );
      return [
        globalThis.ran ?? false,
        await fetch(url, { mode: "no-cors" }).then(
          () => "sent",
          () => "stopped",
        ),
      ];
    }, elsewhere);
    expect(outcome).toEqual([false, "stopped"]);
    expect(seen.outside).not.toContain(elsewhere);
    await page.context().close();
  },
);

test("under the policy, the real office.js runs the formula and the Solve button", async () => {
  const book = newBook(PAPER.tables);
  const { page, seen } = await watchedPage();
  const { excel, evaluate } = await connectExcel(page, book);
  await page.goto(`${server.url}taskpane.html`);

  expect(await evaluate(latexFormula("total"))).toEqual([[PAPER_COST]]);
  await press(page, findModel("latex").title);
  await press(page, "Solve");
  await page.getByText(WRITTEN).waitFor();
  expect(costOn(book)).toBe(PAPER_COST);

  expect(seen.inside.some((url) => url.endsWith(".wasm"))).toBe(true);
  expect(seen.outside.filter((url) => !url.startsWith(OFFICE_URL))).toEqual([]);
  expect([seen.faults, excel.violations]).toEqual([[], []]);
  excel.connect(undefined);
  await page.context().close();
});

test("opened outside Excel, the pane's page points to the web page", async () => {
  const { page } = await watchedPage();
  await page.goto(`${server.url}taskpane.html`);
  await page.getByRole("link", { name: "use Lotwise in the browser" }).click();
  await page.getByRole("button", { name: findModel("latex").title, exact: true }).waitFor();
  expect(page.url()).toBe(`${server.url}index.html`);
  await page.context().close();
});
