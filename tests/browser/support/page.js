import { readFileSync } from "node:fs";
import path from "node:path";
import { dist, root } from "../../../config/webpack.shared";
import { findModel } from "../../../src/models";
import { loadCases } from "../../support/solve";
import { connectExcel } from "./add-in";
import { launchChromium } from "./chromium";
import { serveFolder } from "./server";
import { workbookOf } from "./workbooks";

/** Long enough for a slow, busy machine. */
const PATIENCE_MILLISECONDS = 90_000;

/** A fresh copy of a case's tables. */
export const tablesOf = (name) => loadCases().find((each) => each.name === name).tables;

/** The built web page, driven as a user would. */
class WebPage {
  constructor(page) {
    this.page = page;
    this.pane = page.getByRole("main");
    this.result = page.getByRole("region", { name: "Result", exact: true });
    this.study = page.getByRole("group", { name: "Study" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  click(name) {
    return this.button(name).click();
  }

  tab(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  field(label, within = this.page) {
    return within.getByLabel(label, { exact: true });
  }

  pick(label, option, within) {
    return this.field(label, within).selectOption({ label: option });
  }

  /** Types in the Selection box or the Cell value box. */
  async enter(label, text) {
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  sees(text, within = this.page) {
    return within.getByText(text).filter({ visible: true }).first().waitFor();
  }

  async drop(name, bytes) {
    await this.page.evaluate(
      ([fileName, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName),
        );
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, bytes.toString("base64")],
    );
  }

  opened(name) {
    return this.page.getByRole("banner").getByText(name, { exact: true }).waitFor();
  }

  async openTables(model, tables, name = "Plant.xlsx") {
    await this.drop(name, await workbookOf(tables));
    await this.opened(name);
    await this.openModel(model);
  }

  openModel(name) {
    return this.click(findModel(name).title);
  }

  /** Waits for a result and for its sheet. */
  async outcome() {
    await this.sees("Written to the sheet", this.result);
    const amounts = await this.result
      .locator("data")
      .evaluateAll((found) => found.map(({ value }) => Number(value)));
    return { status: await this.result.getAttribute("data-status"), objective: amounts.at(0) };
  }

  async solve(button = "Solve") {
    await this.click(button);
    return this.outcome();
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return download;
  }

  /** The text of each row of a table, header first. */
  async rows(within) {
    const table = within.getByRole("table").first();
    return table.evaluate(({ rows }) =>
      [...rows].map(({ cells }) => [...cells].map((cell) => cell.textContent)),
    );
  }

  async seriousIssues() {
    await this.page.evaluate(
      `globalThis.axe ?? (() => {${readFileSync(require.resolve("axe-core"), "utf8")}})()`,
    );
    const { violations } = await this.page.evaluate(() => globalThis.axe.run());
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
  }

  screenshot(name) {
    return this.page.screenshot({ path: path.join(root, "screenshots", `${name}.png`), fullPage: true });
  }
}

/**
 * Gives a test file the way to open the page. `prepare` gets the browser context before the page loads. With a
 * `book`, the page is the add-in's, on a simulated Excel. A test fails if its page throws or opens a dialog.
 */
export function webPages() {
  let browser, server;
  const contexts = [];
  const hosts = [];
  const faults = [];

  beforeAll(async () => {
    server = await serveFolder(path.join(dist, "web"));
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const excel of hosts.splice(0)) {
      excel.connect(undefined);
      faults.push(...excel.violations);
    }
    for (const context of contexts.splice(0)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async ({ prepare, book, host, ...options } = {}) => {
    const context = await browser.newContext({
      locale: "en-US",
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await prepare?.(context);
    const page = await context.newPage();
    page.on("pageerror", (thrown) => faults.push(thrown.message));
    page.on("dialog", (dialog) => faults.push(`A dialog opened: ${dialog.message()}`));
    const web = new WebPage(page);
    if (book) {
      const addIn = await connectExcel(page, book, host);
      hosts.push(addIn.excel);
      await page.goto(`${server.url}taskpane.html`);
      return Object.assign(web, addIn);
    }
    await page.goto(server.url);
    await web.opened("Examples.xlsx");
    return web;
  };
}
