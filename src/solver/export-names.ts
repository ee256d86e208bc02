import type { Name } from "./program";

const LONGEST_LABEL = 20;
/** CBC drops every name in a file if one has more than 100 characters. */
const LONGEST_NAME = 88;
const LONGEST_LEGEND = 60;

/** What an LP reader would take for a keyword or the start of a number. */
const RESERVED =
  /^(\d|\.|e\d|inf|nan)|^(e|min(imi[sz]e|imum)?|max(imi[sz]e|imum)?|subject|such|st|s\.t\.?|st\.|bounds?|free|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|end)$/i;

/** Hands out each text once, numbering those that come again. Some readers ignore case. */
function uniqueTexts(): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const count = (counts.get(text.toLowerCase()) ?? 0) + 1;
    counts.set(text.toLowerCase(), count);
    return count === 1 ? text : `${text}#${count}`;
  };
}

/** Turns names into ones that every solver reads, such as `buy(North_farm,3,2)`. No two are alike. */
export class Namer {
  /** For each label that its new spelling does not give away: `label#2 = "Ферма"`. */
  readonly legend: string[] = [];
  private readonly labels = new Map<string, string>();
  private readonly uniqueLabel = uniqueTexts();
  private readonly uniqueName = uniqueTexts();

  name([kind = "", ...subscripts]: Name): string {
    const head = String(kind).replace(/[^\w.]+/g, "_") || "_";
    const labels = subscripts.map((subscript) => this.label(String(subscript)));
    const text = labels.length > 0 ? `${head}(${labels.join(",")})` : head;
    const safe = (RESERVED.test(text) ? `_${text}` : text).slice(0, LONGEST_NAME);
    return this.uniqueName(safe.replace(/#\d*$/, ""));
  }

  private label(text: string): string {
    const known = this.labels.get(text);
    if (known !== undefined) return known;
    const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "");
    const plain = unaccented.replace(/[^\w.]+/g, "_").slice(0, LONGEST_LABEL);
    const foreign = /[^\P{L}a-zA-Z]/u.test(unaccented) && !/[a-z]/i.test(plain);
    const label = this.uniqueLabel(
      foreign || !/[a-z\d]/i.test(plain) ? `label${plain.replace(/^_*$/, "")}` : plain,
    );
    this.labels.set(text, label);
    if (label !== text.replaceAll(" ", "_")) {
      const shown = [...text.replace(/[\p{C}\p{Z}]/gu, " ")].slice(0, LONGEST_LEGEND).join("");
      this.legend.push(`${label} = "${shown}"`);
    }
    return label;
  }
}
