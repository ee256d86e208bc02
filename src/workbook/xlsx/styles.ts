import type { Style } from "../workbook";
import type { Parts } from "./package/parts";
import {
  child,
  children,
  element,
  ensureChild,
  isTrue,
  localName,
  NAMESPACE,
  parseXml,
  writeXml,
  type Element,
} from "./package/xml";

const STYLES_ORDER =
  "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst".split(" ");
const FONT_ORDER =
  "b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split(" ");
const FIRST_CUSTOM_FORMAT = 164;

/** The formats that files refer to by number alone. */
const BUILT_IN = new Map([
  [0, "General"],
  [1, "0"],
  [2, "0.00"],
  [3, "#,##0"],
  [4, "#,##0.00"],
  [9, "0%"],
  [10, "0.00%"],
  [11, "0.00E+00"],
  [12, "# ?/?"],
  [13, "# ??/??"],
  [14, "m/d/yyyy"],
  [15, "d-mmm-yy"],
  [16, "d-mmm"],
  [17, "mmm-yy"],
  [18, "h:mm AM/PM"],
  [19, "h:mm:ss AM/PM"],
  [20, "h:mm"],
  [21, "h:mm:ss"],
  [22, "m/d/yyyy h:mm"],
  [37, "#,##0_);(#,##0)"],
  [38, "#,##0_);[Red](#,##0)"],
  [39, "#,##0.00_);(#,##0.00)"],
  [40, "#,##0.00_);[Red](#,##0.00)"],
  [45, "mm:ss"],
  [46, "[h]:mm:ss"],
  [47, "mm:ss.0"],
  [48, "##0.0E+0"],
  [49, "@"],
]);

/** Dates and percentages whose codes depend on an East Asian or Thai locale. */
function localFormat(id: number): string {
  if (id === 67 || id === 68) return "0%";
  const date = (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58) || (id >= 71 && id <= 74);
  return date ? "yyyy/m/d" : "General";
}

const BLANK = `<styleSheet xmlns="${NAMESPACE.sheet}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/>\
<family val="2"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill>\
<patternFill patternType="gray125"/></fill></fills><borders count="1"><border><left/><right/><top/><bottom/>\
<diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>\
</cellStyleXfs><cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const RESERVED = { fonts: "font", fills: "fill", borders: "border", cellStyleXfs: "xf", cellXfs: "xf" };

const copy = (node: Element | undefined, name: string): Element =>
  node ? (JSON.parse(JSON.stringify(node)) as Element) : element(name);
const argb = (color: string) => `FF${color.slice(1).toUpperCase()}`;

/** The workbook's cell formats. They are only ever added to, so the user's cells keep theirs. */
export class Styles {
  private readonly path: string;
  private readonly derived = new Map<string, Map<number, number>>();

  constructor(
    private readonly parts: Parts,
    bookPath: string,
  ) {
    const link = parts.links(bookPath, "styles").at(0);
    const found = link && parts.has(link.path);
    if (link && !found) parts.unlink(bookPath, link.id);
    this.path = found ? link.path : parts.add(bookPath, "styles", parseXml(BLANK)).path;
  }

  /** Excel gives the first of each list, and the second fill, a fixed meaning. No format of ours may land there. */
  private addReserved(): void {
    for (const [name, item] of Object.entries(RESERVED)) {
      const missing = children(child(parseXml(BLANK), name), item).slice(this.list(name, item).length);
      for (const each of missing) this.append(name, each);
    }
  }

  private append(name: string, item: Element): number {
    const list = ensureChild(this.parts.edit(this.path), name, STYLES_ORDER);
    list.children.push(item);
    const count = children(list, localName(item.name)).length;
    list.attributes.count = String(count);
    return count - 1;
  }

  private list(name: string, item: string): Element[] {
    return children(child(this.parts.view(this.path), name), item);
  }

  private formatCodes(): Map<number, string> {
    const custom = this.list("numFmts", "numFmt").map(
      ({ attributes }) => [Number(attributes.numFmtId), attributes.formatCode ?? "General"] as const,
    );
    return new Map([...BUILT_IN, ...custom]);
  }

  /** The number format code of each cell format. */
  numberFormats(): string[] {
    const codes = this.formatCodes();
    return this.list("cellXfs", "xf")
      .map(({ attributes }) => Number(attributes.numFmtId ?? 0))
      .map((id) => codes.get(id) ?? localFormat(id));
  }

  /** The cell formats whose font is struck through. */
  struckFormats(): Set<number> {
    const struck = this.list("fonts", "font").map((font) => {
      const strike = child(font, "strike");
      return strike !== undefined && isTrue(strike.attributes.val ?? "1");
    });
    const fonts = this.list("cellXfs", "xf").map(({ attributes }) => Number(attributes.fontId ?? 0));
    return new Set([...fonts.keys()].filter((format) => struck[fonts[format]]));
  }

  /** Gives the function from a cell's format to that format with `style` on top. */
  restyler(style: Style): (index: number) => number {
    if (this.derived.size === 0) this.addReserved();
    const known = this.derived.get(JSON.stringify(style)) ?? new Map<number, number>();
    this.derived.set(JSON.stringify(style), known);
    return (index) => {
      const result = known.get(index) ?? this.derive(index, style);
      known.set(index, result);
      return result;
    };
  }

  /** The place of an item in a list. It is added unless an equal one is there. */
  private intern(name: string, item: Element): number {
    const found = this.list(name, localName(item.name)).map(writeXml).indexOf(writeXml(item));
    return found >= 0 ? found : this.append(name, item);
  }

  private formatId(formatCode: string): number {
    const codes = [...this.formatCodes()];
    const known = codes.find(([, code]) => code === formatCode);
    if (known) return known[0];
    // Conditional formats number theirs from the same pool.
    const conditional = this.list("dxfs", "dxf").map((dxf) =>
      Number(child(dxf, "numFmt")?.attributes.numFmtId ?? 0),
    );
    const taken = [...codes.map(([id]) => id), ...conditional];
    const id = taken.reduce((next, used) => Math.max(next, used + 1), FIRST_CUSTOM_FORMAT);
    this.intern("numFmts", element("numFmt", { numFmtId: String(id), formatCode }));
    return id;
  }

  private fontId(base: number, { bold, italic, size, color }: Style): number {
    const font = copy(this.list("fonts", "font")[base], "font");
    const set = (name: string, attributes: Element["attributes"]) =>
      Object.assign(ensureChild(font, name, FONT_ORDER), { attributes });
    if (bold !== undefined) set("b", { val: bold ? undefined : "0" });
    if (italic !== undefined) set("i", { val: italic ? undefined : "0" });
    if (size !== undefined) set("sz", { val: String(size) });
    if (color !== undefined) set("color", { rgb: argb(color) });
    return this.intern("fonts", font);
  }

  private derive(index: number, style: Style): number {
    const format = copy(this.list("cellXfs", "xf")[index], "xf");
    const set = (attribute: string, id: number, switchedOn: string) =>
      Object.assign(format.attributes, { [attribute]: String(id), [switchedOn]: "1" });
    if (style.numberFormat !== undefined)
      set("numFmtId", this.formatId(style.numberFormat), "applyNumberFormat");
    if ((style.bold ?? style.italic ?? style.size ?? style.color) !== undefined) {
      set("fontId", this.fontId(Number(format.attributes.fontId ?? 0), style), "applyFont");
    }
    if (style.fill !== undefined) {
      const pattern = element("patternFill", { patternType: "solid" }, [
        element("fgColor", { rgb: argb(style.fill) }),
      ]);
      set("fillId", this.intern("fills", element("fill", {}, [pattern])), "applyFill");
    }
    if ((style.align ?? style.wrap ?? style.indent) !== undefined) {
      const { attributes } = ensureChild(format, "alignment", ["alignment", "protection", "extLst"]);
      if (style.align !== undefined) attributes.horizontal = style.align;
      if (style.wrap !== undefined) attributes.wrapText = String(Number(style.wrap));
      if (style.indent !== undefined) attributes.indent = String(style.indent);
      format.attributes.applyAlignment = "1";
    }
    return this.intern("cellXfs", format);
  }
}
