import fs from "node:fs";
import path from "node:path";
import { marked } from "marked";
import { anchorOf, helpPages, manualFiles } from "../../config/help-pages";
import { root } from "../../config/webpack.shared";
import { MODELS } from "../../src/models";
import { spill } from "../../src/planning/spill";
import { MOST_SWEEP_POINTS } from "../../src/planning/studies/sweep";
import { LIMITS } from "../../src/tables/limits";
import { execute } from "../cli/support";
import { solveTables } from "../support/solve";
import { pages, tokensOf } from "./support";

const read = (name) => fs.readFileSync(path.join(root, name), "utf8");

test('the reference is as "npm run docs" writes it', async () => {
  const { stdout } = await execute(process.execPath, [path.join(root, "scripts/reference.js"), "--print"]);
  expect(read("docs/reference.md")).toBe(stdout);
});

test("the page on limits has the limits that the code applies", () => {
  const { rows } = marked.lexer(read("docs/limits.md")).find(({ type }) => type === "table");
  const amount = (text) => parseInt(text.replaceAll(",", "")) * (text.endsWith("MB") ? 2 ** 20 : 1);
  expect(rows.map(([, most]) => amount(most.text))).toEqual([...Object.values(LIMITS), MOST_SWEEP_POINTS]);
});

test.each(MODELS.map((model) => [model.name, model]))(
  "the worked example of %s is right",
  async (name, model) => {
    const claims = [
      ...read(`docs/models/${name}.md`).matchAll(
        /The example gives `=(\w+)\((.*)\)` =\s+\*\*([\d,.-]+)\*\*/g,
      ),
    ];
    expect(claims.length).toBeGreaterThan(0);
    for (const [, formula, list, printed] of claims) {
      expect(formula).toBe(model.formula.name);
      const given = new Map(
        list.split(",").map((text, index) => [model.formula.arguments[index], text.trim()]),
      );
      const tables = Object.entries(model.tables)
        .filter(([argument]) => given.get(argument))
        .map(([argument, table]) => [table.name, model.example.tables[given.get(argument)]]);
      const [[total]] = spill(
        model,
        await solveTables(model, Object.fromEntries(tables)),
        JSON.parse(given.get("view")),
      );
      expect(total).toBeCloseTo(Number(printed.replaceAll(",", "")), printed.split(".")[1]?.length ?? 0);
    }
  },
);

test.each(pages)("every link in %s leads somewhere", (page) => {
  const broken = tokensOf(page, "link", "image").filter(({ href }) => {
    if (/^[a-z]+:/.test(href)) return false;
    const [file, anchor] = href.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!fs.existsSync(path.join(root, target))) return true;
    return anchor !== undefined && !tokensOf(target, "heading").some(({ text }) => anchorOf(text) === anchor);
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test("the help pages hold the whole manual, link only to each other, and run no script", () => {
  const built = new Map(helpPages().map(({ name, html }) => [path.basename(name), html]));
  expect(built.size).toBe(manualFiles().length + 1);
  for (const html of built.values()) {
    const links = [...html.matchAll(/ href="([^"#:]+)["#]/g)].map(([, name]) => name);
    expect([...built.keys()]).toEqual(expect.arrayContaining(links));
    expect(html).not.toMatch(/<script|src="(?!data:)/);
  }
});

test("the rule that the architecture page shows is the real file", () => {
  expect(read("docs/architecture.md")).toContain(read("src/models/purchase/rules/stock/safety-stock.ts"));
});
