import { Refusal } from "../../../tables/message";
import { pack, unpack, writeArchive, type Entry } from "./archive";
import { damaged } from "./refusals";
import { children, element, NAMESPACE, parseXml, remove, writeXml, type Element } from "./xml";

const CONTENT_TYPES = "[Content_Types].xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const LINKS_TYPE = "application/vnd.openxmlformats-package.relationships+xml";
const HEAD_BYTES = 8192;
const SPACE = 0x20;

/** The kinds of part that we add: the last word of the relationship, the path, and the end of the content type. */
const KINDS = {
  officeDocument: ["xl/workbook", "spreadsheetml.sheet.main"],
  styles: ["xl/styles", "spreadsheetml.styles"],
  worksheet: ["xl/worksheets/sheet#", "spreadsheetml.worksheet"],
  drawing: ["xl/drawings/drawing#", "drawing"],
  chart: ["xl/charts/chart#", "drawingml.chart"],
} as const;

export interface Link {
  readonly id: string;
  /** The last word of the relationship's type. */
  readonly kind: string;
  readonly path: string;
}

interface Part {
  readonly path: string;
  /** Absent once the part has changed. */
  entry?: Entry;
  root?: Element;
}

const linksPath = (path: string) => path.replace(/[^/]*$/, "_rels/$&.rels");

function resolve(source: string, target: string): string {
  const steps = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function relative(source: string, target: string): string {
  const [from, to] = [source.split("/").slice(0, -1), target.split("/")];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** The parts of a package. One that is never edited is saved byte for byte, whether or not we know its kind. */
export class Parts {
  /** By path in lower case, since paths ignore case. */
  private readonly parts = new Map<string, Part>();

  constructor(
    readonly fileName: string,
    entries: Iterable<readonly [string, Entry]>,
  ) {
    for (const [path, entry] of entries) this.parts.set(path.toLowerCase(), { path, entry });
  }

  static empty(): Parts {
    const parts = new Parts("The workbook", []);
    const defaults = [element("Default", { Extension: "xml", ContentType: "application/xml" })];
    parts.put(CONTENT_TYPES, element("Types", { xmlns: NAMESPACE.contentTypes }, defaults));
    return parts;
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Runs a parser over a part as the file has it. Any failure means that the file is damaged. */
  parse<Parsed>(path: string, parser: (text: string) => Parsed): Parsed {
    const entry = this.parts.get(path.toLowerCase())?.entry;
    if (!entry) throw damaged(this.fileName, `${path} is missing`);
    try {
      return parser(decode(unpack(entry)));
    } catch (thrown) {
      if (thrown instanceof Refusal) throw thrown;
      throw damaged(this.fileName, `${path}: ${(thrown as Error).message.replace(/\.$/, "")}`);
    }
  }

  /** The part's XML, to look at. */
  view(path: string): Element {
    const part = this.parts.get(path.toLowerCase());
    const root = part?.root ?? this.parse(path, parseXml);
    if (part) part.root = root;
    return root;
  }

  /** The part's XML, to change. */
  edit(path: string): Element {
    return this.put(path, this.view(path));
  }

  /** Turns markup near the start of an unedited part into spaces, without parsing it. Returns whether it was there. */
  blankOut(path: string, markup: RegExp): boolean {
    const part = this.parts.get(path.toLowerCase());
    if (!part?.entry) return false;
    const bytes = unpack(part.entry);
    const found = markup.exec(String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)));
    if (found)
      part.entry = pack(bytes.fill(SPACE, found.index, found.index + found[0].length), { quickly: true });
    return found !== null;
  }

  put(path: string, root: Element): Element {
    const key = path.toLowerCase();
    this.parts.set(key, { path: this.parts.get(key)?.path ?? path, root });
    return root;
  }

  /** The parts that a part refers to. The package itself is `""`. */
  links(source: string, kind?: string): Link[] {
    if (!this.has(linksPath(source))) return [];
    return children(this.view(linksPath(source)), "Relationship")
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf("/") + 1),
        path: resolve(source, Target),
      }))
      .filter((link) => kind === undefined || link.kind === kind);
  }

  /** Adds a part with its content type, and links `source` to it. */
  add(source: string, kind: keyof typeof KINDS, root: Element): Link {
    const [pattern, type] = KINDS[kind];
    let path = `${pattern.replace("#", "1")}.xml`;
    for (let number = 2; this.has(path); number++) path = `${pattern.replace("#", "")}${number}.xml`;
    this.put(path, root);
    const types = this.edit(CONTENT_TYPES);
    remove(types, ({ attributes }) => attributes.PartName === `/${path}`);
    const ContentType = `application/vnd.openxmlformats-officedocument.${type}+xml`;
    types.children.push(element("Override", { PartName: `/${path}`, ContentType }));
    // Some writers give each list of links its own content type, which leaves a new list with none.
    if (!children(types, "Default").some(({ attributes }) => attributes.Extension?.toLowerCase() === "rels"))
      types.children.unshift(element("Default", { Extension: "rels", ContentType: LINKS_TYPE }));

    const list = this.has(linksPath(source))
      ? this.edit(linksPath(source))
      : this.put(linksPath(source), element("Relationships", { xmlns: NAMESPACE.relationships }));
    const taken = new Set(children(list, "Relationship").map(({ attributes }) => attributes.Id));
    let number = 1;
    while (taken.has(`rId${number}`)) number++;
    const [Id, Type] = [`rId${number}`, `${NAMESPACE.relationship}/${kind}`];
    list.children.push(element("Relationship", { Id, Type, Target: relative(source, path) }));
    return { id: Id, kind, path };
  }

  /** Removes a link, and the parts that only it led to. */
  unlink(source: string, id: string): void {
    const before = this.reachable();
    remove(this.edit(linksPath(source)), ({ attributes }) => attributes.Id === id);
    const after = this.reachable();
    const gone = new Set(
      [...before].filter((path) => !after.has(path)).flatMap((path) => [path, linksPath(path)]),
    );
    for (const path of gone) this.parts.delete(path);
    remove(this.edit(CONTENT_TYPES), ({ attributes }) =>
      gone.has(attributes.PartName?.slice(1).toLowerCase() ?? ""),
    );
  }

  private reachable(): Set<string> {
    const found = new Set([""]);
    for (const path of found) for (const link of this.links(path)) found.add(link.path.toLowerCase());
    return found;
  }

  save(): Uint8Array {
    const entryOf = ({ path, entry }: Part) =>
      entry ?? pack(new TextEncoder().encode(DECLARATION + writeXml(this.view(path))));
    return writeArchive([...this.parts.values()].map((part) => [part.path, entryOf(part)]));
  }
}
