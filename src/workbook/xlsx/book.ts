import type { Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import type { SheetInfo } from "../workbook";
import { formatRange } from "./formulas";
import type { Parts } from "./package/parts";
import { readStrings, type SheetContext } from "./read-sheet";
import { damaged } from "./package/refusals";
import { Sheet } from "./sheet";
import {
  child,
  children,
  decodeText,
  element,
  encodeText,
  ensureChild,
  isTrue,
  NAMESPACE,
  parseXml,
  relationshipId,
  remove,
  type Element,
} from "./package/xml";

const BOOK_ORDER = `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
  externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing
  fileRecoveryPr webPublishObjects extLst`.split(/\s+/);

/** Prints one page wide, so that a table and its charts stay together. */
const BLANK_SHEET = `<worksheet xmlns="${NAMESPACE.sheet}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>\
<sheetViews><sheetView workbookViewId="0"/></sheetViews><sheetFormatPr defaultRowHeight="15"/><sheetData/>\
<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>\
<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`;

/** The `calcId` of libraries that write formulas without calculating them. */
const UNCALCULATED_ID = "124519";

const TAB_SELECTED = /tabSelected=["'](1|true)["']/;

export const sameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The list of sheets, and what holds for them all. */
export class Book {
  readonly sheets: Sheet[];
  readonly context: SheetContext;

  constructor(
    readonly parts: Parts,
    readonly path: string,
  ) {
    const links = parts.links(path);
    const stringsPart = links.find((link) => link.kind === "sharedStrings");
    const calculation = this.view("calcPr")?.attributes;
    let strings: readonly string[] | undefined;
    this.context = {
      strings: () => (strings ??= stringsPart ? parts.parse(stringsPart.path, readStrings) : []),
      date1904: isTrue(this.view("workbookPr")?.attributes.date1904),
      zeroIsUncalculated: calculation?.calcId === UNCALCULATED_ID && isTrue(calculation.fullCalcOnLoad),
    };
    this.sheets = this.entries().map((entry) => {
      const name = decodeText(entry.attributes.name ?? "");
      if (!relationshipId(entry)) return this.moduleSheet(name);
      const link = links.find(({ id }) => id === relationshipId(entry));
      if (!link) throw damaged(parts.fileName, `the sheet "${name}" is missing`);
      return new Sheet(name, link.path, parts, this.context);
    });
  }

  /** Excel lists an old macro module among the sheets, with no part. It keeps its place, and has no cells. */
  private moduleSheet(name: string): Sheet {
    return Object.assign(new Sheet(name, "", this.parts, this.context, element("worksheet")), {
      changed: false,
    });
  }

  view(section: string): Element | undefined {
    return child(this.parts.view(this.path), section);
  }

  edit(section: string): Element {
    return ensureChild(this.parts.edit(this.path), section, BOOK_ORDER);
  }

  private entries(): Element[] {
    return children(this.view("sheets"), "sheet");
  }

  private hidden(): boolean[] {
    return this.entries().map(({ attributes }) => (attributes.state ?? "visible") !== "visible");
  }

  describeSheets(): SheetInfo[] {
    const hidden = this.hidden();
    return this.sheets.map((sheet, index) => ({
      name: sheet.name,
      hidden: hidden[index],
      protected: sheet.protected,
    }));
  }

  find(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sameText(sheet.name, name));
  }

  sheet(name: string): Sheet {
    const sheet = this.find(name);
    if (!sheet)
      throw new Refusal(`The workbook has no sheet called "${name}". Check the names that refer to it.`);
    return sheet;
  }

  writable(name: string): Sheet {
    const sheet = this.sheet(name);
    if (!sheet.protected) return sheet;
    throw new Refusal(
      `The sheet "${name}" is protected. Choose Review > Unprotect Sheet in Excel, and try again.`,
    );
  }

  private checkStructure(): void {
    if (!isTrue(this.view("workbookProtection")?.attributes.lockStructure)) return;
    throw new Refusal(
      "The workbook's structure is protected, so no sheet can be added or removed. " +
        "Turn off Review > Protect Workbook in Excel, and try again.",
    );
  }

  addSheet(name: string, hidden = false): void {
    this.checkStructure();
    if (this.find(name))
      throw new Refusal(`The workbook already has a sheet called "${name}". Rename it first.`);
    if (!/^(?!')[^\\/?*[\]:]{1,31}$/.test(name) || name.endsWith("'")) {
      throw new Refusal(
        `"${name}" cannot name a sheet. Use at most 31 characters, and none of \\ / ? * [ ] :`,
      );
    }
    const frame = parseXml(BLANK_SHEET);
    const link = this.parts.add(this.path, "worksheet", frame);
    const last = this.entries().reduce(
      (most, { attributes }) => Math.max(most, Number(attributes.sheetId)),
      0,
    );
    this.parts.edit(this.path).attributes["xmlns:r"] ??= NAMESPACE.relationship;
    const state = hidden ? "hidden" : undefined;
    this.edit("sheets").children.push(
      element("sheet", { name: encodeText(name), sheetId: String(last + 1), state, "r:id": link.id }),
    );
    this.sheets.push(new Sheet(name, link.path, this.parts, this.context, frame));
  }

  deleteSheet(sheet: Sheet): void {
    this.checkStructure();
    const index = this.sheets.indexOf(sheet);
    const entry = this.entries()[index];
    remove(this.edit("sheets"), (node) => node === entry);
    this.parts.unlink(this.path, relationshipId(entry) ?? "");
    this.sheets.splice(index, 1);
    for (const { attributes } of children(this.view("bookViews"), "workbookView")) {
      if (Number(attributes.activeTab) >= Math.max(index, 1)) {
        attributes.activeTab = String(Number(attributes.activeTab) - 1);
      }
      attributes.firstSheet = undefined;
    }
  }

  private activate(index: number): void {
    const views = this.edit("bookViews");
    const { attributes } = ensureChild(views, "workbookView", []);
    attributes.activeTab = String(index);
    // Sheets that are selected together are edited together, so the one that was active must be let go.
    this.sheets.forEach((sheet, at) => {
      const view = child(child(sheet.frame, "sheetViews"), "sheetView");
      if (!view || isTrue(view.attributes.tabSelected) === (at === index)) return;
      view.attributes.tabSelected = at === index ? "1" : undefined;
      // Parsing a large sheet's cells for this would take most of the run.
      if (at === index || sheet.changed || !this.parts.blankOut(sheet.path, TAB_SELECTED))
        sheet.changed = true;
    });
  }

  select(area: Area): void {
    const sheet = this.sheet(area.sheet);
    const index = this.sheets.indexOf(sheet);
    this.activate(index);
    this.entries()[index].attributes.state = undefined;
    const view = child(child(sheet.frame, "sheetViews"), "sheetView");
    if (!view || child(view, "pane")) return;
    const selection = ensureChild(view, "selection", ["selection", "pivotSelection", "extLst"]);
    const activeCell = formatRange({ ...area, rows: 1, columns: 1 });
    Object.assign(selection, { attributes: { activeCell, sqref: formatRange(area) } });
    sheet.changed = true;
  }

  /** After cells change, Excel must recalculate what depends on them, and rebuild its list of formula cells. */
  askForRecalculation(): void {
    this.edit("calcPr").attributes.fullCalcOnLoad = "1";
    for (const { id } of this.parts.links(this.path, "calcChain")) this.parts.unlink(this.path, id);
  }

  /** Excel opens a workbook only on a visible sheet. */
  flush(): void {
    if (!this.hidden().includes(false)) this.addSheet(`Sheet${this.sheets.length + 1}`);
    const view = child(this.view("bookViews"), "workbookView");
    if (this.hidden()[Number(view?.attributes.activeTab ?? 0)]) this.activate(this.hidden().indexOf(false));
    // Every sheet's view refers to the workbook's.
    if (!view && this.sheets.some((sheet) => sheet.changed))
      ensureChild(this.edit("bookViews"), "workbookView", []);
    for (const sheet of this.sheets) sheet.flush();
  }
}
