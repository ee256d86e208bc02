import { SaxesParser } from "saxes";

export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  children: Node[];
}

/** Markup that is written as it stands. */
interface Markup {
  readonly markup: string;
}

export type Node = Element | Markup | string;

const SCHEMAS = "http://schemas.openxmlformats.org";
export const NAMESPACE = {
  sheet: `${SCHEMAS}/spreadsheetml/2006/main`,
  relationship: `${SCHEMAS}/officeDocument/2006/relationships`,
  relationships: `${SCHEMAS}/package/2006/relationships`,
  contentTypes: `${SCHEMAS}/package/2006/content-types`,
  drawing: `${SCHEMAS}/drawingml/2006/main`,
  sheetDrawing: `${SCHEMAS}/drawingml/2006/spreadsheetDrawing`,
  chart: `${SCHEMAS}/drawingml/2006/chart`,
};

export function element(
  name: string,
  attributes: Element["attributes"] = {},
  children: Node[] = [],
): Element {
  return { name, attributes, children };
}

export const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
const isElement = (node: Node): node is Element => typeof node !== "string" && "name" in node;
export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

export function children(parent: Element | undefined, name: string): Element[] {
  return (parent?.children ?? []).filter(isElement).filter((node) => localName(node.name) === name);
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return children(parent, name).at(0);
}

export function descendants(parent: Element, name: string): Element[] {
  return parent.children
    .filter(isElement)
    .flatMap((node) => (localName(node.name) === name ? [node] : descendants(node, name)));
}

export function textOf(node: Element): string {
  return node.children.filter((part) => typeof part === "string").join("");
}

/** The `r:id`, whatever its prefix. */
export function relationshipId(node: Element): string | undefined {
  return Object.entries(node.attributes).find(([name]) => name.endsWith(":id"))?.[1];
}

export function remove(parent: Element, unwanted: (node: Element) => boolean): void {
  parent.children = parent.children.filter((node) => !isElement(node) || !unwanted(node));
}

/** The child with this name, added if need be where the schema's `order` puts it. Excel rejects any other place. */
export function ensureChild(parent: Element, name: string, order: readonly string[]): Element {
  const existing = child(parent, name);
  if (existing) return existing;
  const later = order.slice(order.indexOf(name) + 1);
  const at = parent.children.findIndex((node) => isElement(node) && later.includes(localName(node.name)));
  const added = element(name);
  parent.children.splice(at < 0 ? parent.children.length : at, 0, added);
  return added;
}

export function parseXml(text: string): Element {
  const open = [element("")];
  const add = (node: Node) => void open[open.length - 1].children.push(node);
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const opened = element(name, attributes);
    add(opened);
    open.push(opened);
  });
  parser.on("closetag", () => void open.pop());
  parser.on("text", add);
  parser.on("cdata", add);
  parser.write(text).close();
  const [root] = open[0].children.filter(isElement);
  // Where a writer has prefixed every element, those that we add without a prefix must land in the same namespace.
  if (root.name.includes(":")) root.attributes.xmlns ??= root.attributes[`xmlns:${root.name.split(":")[0]}`];
  return root;
}

/** Characters that XML cannot hold: controls, lone surrogates and two non-characters. */
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string | undefined> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};
const entity = (mark: string) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`;

export function escapeXml(text: string): string {
  return text.replace(UNWRITABLE, "\ufffd").replace(/[&<>\r]/g, entity);
}

/** Spreadsheet text spells the characters that XML lacks as `_x0007_`, and so must guard a real `_x0007_`. */
export function encodeText(text: string): string {
  const spell = (mark: string) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-f]{4})/gi, spell).replace(UNWRITABLE, spell);
}

export function decodeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function writeAttributes(attributes: Element["attributes"]): string {
  let written = "";
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) written += ` ${name}="${escapeXml(value).replace(/["\t\n]/g, entity)}"`;
  }
  return written;
}

export function writeXml(node: Node): string {
  if (typeof node === "string") return escapeXml(node);
  if (!isElement(node)) return node.markup;
  const start = `<${node.name}${writeAttributes(node.attributes)}`;
  return node.children.length
    ? `${start}>${node.children.map(writeXml).join("")}</${node.name}>`
    : `${start}/>`;
}
