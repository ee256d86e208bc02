import path from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { parseAddress } from "../../src/tables/address";
import { openXlsx } from "../../src/workbook/xlsx";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const SHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const area = parseAddress;

export function relationships(...links) {
  const lines = links.map(
    ([kind, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${OFFICE}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${lines.join("")}</Relationships>`;
}

export function worksheet(rows, after = "", before = "") {
  return `<worksheet xmlns="${SHEET}" xmlns:r="${OFFICE}">${before}<sheetData>${rows}</sheetData>${after}</worksheet>`;
}

/** A workbook spelled out part by part, as another program would write it. `sheets` holds XML by sheet name. */
export function fileOf({ sheets, before = "", after = "", hidden = [], links = [], parts = {} }, options) {
  const names = Object.keys(sheets);
  const entries = names.map(
    (name, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"${hidden.includes(name) ? ' state="hidden"' : ""}/>`,
  );
  const all = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>',
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns="${SHEET}" xmlns:r="${OFFICE}">${before}<sheets>${entries.join("")}</sheets>${after}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ...names.map((_, index) => ["worksheet", `worksheets/sheet${index + 1}.xml`]),
      ...links,
    ),
    ...Object.fromEntries(names.map((name, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheets[name]])),
    ...parts,
  };
  return zipSync(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [name, strToU8(text)])),
    options,
  );
}

export const opened = (file) => openXlsx(fileOf(file), "book.xlsx");
export const reopened = async (workbook) => openXlsx(await workbook.save(), "book.xlsx");

export function partsOf(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]));
}

export async function blockAt(workbook, address, options) {
  return (await workbook.read([area(address)], options))[0];
}

/** The names of the root's children. Throws unless the text is well-formed, namespaces included. */
export function sections(xml) {
  const names = [];
  let depth = 0;
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ local }) => depth++ === 1 && names.push(local));
  parser.on("closetag", () => depth--);
  parser.write(xml).close();
  return names;
}

/** Every part is well-formed, and every link and content type leads to a part. */
export function expectSoundPackage(bytes) {
  const parts = partsOf(bytes);
  for (const [name, text] of Object.entries(parts)) {
    if (/\.(xml|rels)$/.test(name)) sections(text);
    const folder = path.posix.dirname(path.posix.dirname(name));
    const targets = [...text.matchAll(/ (?:Target|PartName)="([^"]+)"/g)].map(([, target]) =>
      path.posix.resolve("/", folder, target).slice(1),
    );
    expect(Object.keys(parts)).toEqual(expect.arrayContaining(targets));
    expect(new Set(targets).size).toBe(targets.length);
  }
}
