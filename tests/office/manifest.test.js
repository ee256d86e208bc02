import fs from "node:fs";
import path from "node:path";
import { JSDOM } from "jsdom";
import { folderUrl, LOCAL_URL, manifestFor } from "../../config/manifest";
import { OFFICE_JS, officeJsUrl, paneFor } from "../../config/office-js";
import { MODELS } from "../../src/models";
import { viewNames } from "../../src/planning/spill";
import { historyOf } from "../../src/tables/history/declared";
import { BUILT, OFFICE_URL, readBuilt } from "../host/page";

const parse = (xml) => new JSDOM(xml, { contentType: "text/xml" }).window.document;
const manifest = parse(readBuilt("manifest.xml"));
const metadata = JSON.parse(readBuilt("functions.json"));
const all = (selector, within = manifest) => [...within.querySelectorAll(selector)];
const resource = (id) => manifest.querySelector(`Resources [id="${id}"]`);
const builtFile = (url) => path.join(BUILT, url.slice(LOCAL_URL.length));
const urlsOf = (within) =>
  all("[DefaultValue], [Url]", within)
    .map((node) => node.getAttribute("DefaultValue") ?? node.getAttribute("Url"))
    .filter((value) => /^\w+:\/\//.test(value));

describe("the manifest", () => {
  test("lists its elements in the schema's order", () => {
    const tags = (selector) =>
      [...manifest.querySelector(selector).children].map(({ localName }) => localName).join(" ");
    expect(tags("OfficeApp")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
        "Hosts Requirements DefaultSettings Permissions VersionOverrides ExtendedOverrides",
    );
    expect(tags("VersionOverrides Host")).toBe("Runtimes AllFormFactors DesktopFormFactor");
    expect(manifest.querySelector("Id").textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  });

  test("has one long-lived runtime for the pane and the formulas, and no namespace", () => {
    const users = all("Runtime, Page SourceLocation, FunctionFile, Action SourceLocation");
    expect(users.map((node) => node.getAttribute("resid"))).toEqual(Array(4).fill("Page.Url"));
    expect(manifest.querySelector("Runtime").getAttribute("lifetime")).toBe("long");
    expect(all("Namespace, TaskpaneId")).toEqual([]);
  });

  test("asks for the API level of the simulated host, which Office 2021 has", () => {
    const sets = all("Set").map((node) => `${node.getAttribute("Name")} ${node.getAttribute("MinVersion")}`);
    expect(sets).toEqual(["SharedRuntime 1.1", "ExcelApi 1.13"]);
  });

  test("defines exactly the resources that it uses, within Office's lengths", () => {
    const used = new Set(all("[resid]").map((node) => node.getAttribute("resid")));
    expect(used).toEqual(new Set(all("Resources [id]").map(({ id }) => id)));
    for (const id of used) {
      expect(id.length).toBeLessThanOrEqual(32);
      const longest = resource(id).parentNode.localName === "ShortStrings" ? 125 : 250;
      expect(resource(id).getAttribute("DefaultValue").length).toBeLessThanOrEqual(longest);
    }
  });

  test("points only at files that are built", () => {
    expect(urlsOf(manifest).length).toBeGreaterThan(8);
    expect(
      urlsOf(manifest).filter((url) => !url.startsWith(LOCAL_URL) || !fs.existsSync(builtFile(url))),
    ).toEqual([]);
  });

  test("has icons of the sizes that it states", () => {
    const stated = [
      ...all("[size]").map((node) => [
        Number(node.getAttribute("size")),
        resource(node.getAttribute("resid")),
      ]),
      [32, manifest.querySelector("IconUrl")],
      [64, manifest.querySelector("HighResolutionIconUrl")],
    ];
    for (const [size, node] of stated) {
      const png = fs.readFileSync(builtFile(node.getAttribute("DefaultValue")));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
        "PNG",
        size,
        size,
      ]);
    }
  });

  test("moves to any HTTPS folder", () => {
    const moved = urlsOf(parse(manifestFor("https://example.com/R&D/$& tools")));
    expect(moved).toEqual(
      urlsOf(manifest).map((url) => `https://example.com/R&D/$&%20tools/${url.slice(LOCAL_URL.length)}`),
    );
    for (const bad of ["http://example.com", "example.com", "https://example.com/?a=1"]) {
      expect(() => folderUrl(bad)).toThrow(/HTTPS|folder/);
    }
  });
});

describe("the formulas' metadata", () => {
  test("has a formula for each model, DEMANDFORECAST and WITHSCENARIO", () => {
    const names = [...MODELS.map(({ formula }) => formula.name), "DEMANDFORECAST", "WITHSCENARIO"];
    expect(metadata.functions.map(({ name }) => name).sort()).toEqual(names.sort());
    expect(Object.keys(metadata)).toEqual(["allowCustomDataForDataTypeAny", "functions", "enums"]);
  });

  test.each(MODELS)("matches the declaration of $name", (model) => {
    const { parameters, options, helpUrl } = metadata.functions.find(
      ({ name }) => name === model.formula.name,
    );
    expect(options).toEqual({ cancelable: true, requiresParameterAddresses: true });
    expect(helpUrl).toBe(`${LOCAL_URL}help/${model.name}.html`);
    expect(parameters.map(({ name }) => name)).toEqual(model.formula.arguments);
    // No required argument can follow an optional one.
    const forecast = historyOf(model.tables)?.forecasts;
    const firstOptional = parameters.findIndex(
      ({ name }) => name === "view" || model.tables[name].optional || model.tables[name].name === forecast,
    );
    for (const [
      index,
      { name, description, optional = false, dimensionality, type },
    ] of parameters.entries()) {
      const table = model.tables[name];
      expect([type, dimensionality, optional]).toEqual([
        table ? "any" : "string",
        table && "matrix",
        index >= firstOptional,
      ]);
      for (const word of table ? [table.name] : viewNames(model)) expect(description).toContain(word);
    }
    const { customEnumId } = parameters.find(({ name }) => name === "view");
    const { values } = metadata.enums.find(({ id }) => id === customEnumId);
    expect(values.map(({ stringValue }) => stringValue)).toEqual(viewNames(model));
  });

  test("gives every formula a matrix result, help for each argument, and a page that exists", () => {
    for (const { result, description, parameters, helpUrl } of metadata.functions) {
      expect(result).toEqual({ dimensionality: "matrix" });
      for (const text of [description, ...parameters.map((each) => each.description)])
        expect(text).toMatch(/^.{10,255}$/);
      expect([helpUrl, fs.existsSync(builtFile(helpUrl))]).toEqual([helpUrl, true]);
    }
  });
});

test("each page states its policy before any script, and only the pane loads office.js", () => {
  const outsideScripts = (file) => {
    const { head } = new JSDOM(readBuilt(file)).window.document;
    expect(head.querySelector("script, meta[http-equiv]").content).toMatch(
      /^default-src 'self'; script-src 'self' 'wasm-unsafe-eval'/,
    );
    return all("script", head)
      .map((node) => node.getAttribute("src"))
      .filter((source) => /^(\w+:|\/)/.test(source));
  };
  expect(outsideScripts("taskpane.html")).toEqual([`${OFFICE_URL}office.js`]);
  expect(outsideScripts("index.html")).toEqual([]);
});

test("the pane's policy allows both public hosts of office.js, or else a government cloud's alone", () => {
  const built = readBuilt("taskpane.html");
  const hostsIn = (html) => new Set([...html.matchAll(/https:\/\/([\w.-]+)/g)].map(([, host]) => host));
  expect(built).toMatch(
    /script-src[^;]* https:\/\/appsforoffice.microsoft.com https:\/\/officeapis.public.onecdn.static.microsoft/,
  );
  expect(hostsIn(paneFor(built, OFFICE_JS.onecdn))).toEqual(hostsIn(built));
  for (const choice of ["gcc-high", "dod", "https://cdn.example/lib/office.js"]) {
    const url = officeJsUrl(choice);
    expect(new JSDOM(paneFor(built, url)).window.document.querySelector("script").src).toBe(url);
    expect(hostsIn(paneFor(built, url))).toEqual(new Set([new URL(url).host]));
  }
  expect(() => officeJsUrl('https://cdn.example/"x/office.js')).toThrow(/gcc-high, dod/);
});
