import { distance } from "fastest-levenshtein";
import type { Field, Table, Tables } from "../../../tables/declaration";
import { namesOf, splitBrackets } from "../../../tables/layout/headers";
import { spanNamed } from "../../../tables/periods/times";
import { tableTitle } from "../../table-words";
import { LABEL_QUALIFIERS, OPERATIVE, PAST, QUALIFIERS } from "../thesaurus";
import { isFiller, isKnownWord, isUnitWord, meaningsOf, means, partsOf, wordsOf } from "../vocabulary";

const SAME_MEANING = 0.85;
const SAME_START = 0.7;
/** A word that the field's description uses counts this much less against it. */
const DESCRIBED = 0.6;
/** And one that another of its names uses: `Qty ordered` is both `Qty` and `Ordered`. */
const NAMED = 0.8;
/** A word that no field has is most often the firm's own noun, as in `Cream needed`. */
const STRANGE_WORD = 0.3;
/** Just enough for `Pack size` to suit a field of that name better than it does Size. */
const UNIT_WORD = 0.03;
const IDLE_WORD = 0.55;
const ASIDE_ONLY = 0.5;
const QUALIFIED = 0.4;
const PREFERRED = 1.1;
const INITIALS = 0.75;
const DESCRIBES_TABLE = 0.65;
const OUT_OF_DATE = -3;
const BROAD = ["cost", "quantity", "time", "rate", "unit"];

const termsOf = (text: string) =>
  wordsOf(text)
    .filter((word) => word.length > 1 && !isFiller(word))
    .flatMap(partsOf);

function alike(a: string, b: string): number {
  if (a === b) return 1;
  if (meaningsOf(a).some((meaning) => meaningsOf(b).includes(meaning))) return SAME_MEANING;
  if (isKnownWord(a) && isKnownWord(b)) return 0;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const shortened = short.length >= 3 && long.startsWith(short) && !isUnitWord(short);
  return shortened || (short.length >= 5 && distance(a, b) === 1) ? SAME_START : 0;
}

const best = (word: string, others: readonly string[]) =>
  Math.max(0, ...others.map((other) => alike(word, other)));
/** Over a column of numbers, `days` is a unit, and no other word for `weeks` or `period`. */
const bestBesideUnits = (word: string, others: readonly string[]) =>
  Math.max(
    0,
    ...others.map((other) => {
      const [a, b] = [spanNamed(word), spanNamed(other)];
      return (a ?? b) ? Number(a === b) : alike(word, other);
    }),
  );
const isInitials = (header: string, { name }: Field) =>
  name.includes(" ") &&
  splitBrackets(header).name ===
    name
      .split(" ")
      .map((word) => word[0].toUpperCase())
      .join("");
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Compares a firm's words with a model's. A word counts for less the more fields have it, as `cost` does. */
export class Likeness {
  private readonly fieldsWith = new Map<string, Set<string>>();
  private readonly terms = new Map<string, string[]>();
  private readonly heads = new Map<string, string[]>();

  constructor(private readonly tables: Tables) {
    for (const field of Object.values(tables).flatMap(({ fields }) => Object.values(fields))) {
      for (const meaning of namesOf(field).flatMap(termsOf).flatMap(meaningsOf)) {
        this.fieldsWith.set(meaning, (this.fieldsWith.get(meaning) ?? new Set()).add(field.name));
      }
    }
  }

  /** From 0 to about 1. */
  ofField(header: string, field: Field): number {
    const names = namesOf(field);
    const isNumber = field.type === "number";
    if (isNumber && isInitials(header, field)) return INITIALS;
    const score = this.compare(header, names, field.about, isNumber ? bestBesideUnits : best);
    if (this.isQualified(header, field)) return QUALIFIED * score;
    return isNumber && this.termsOf(header).some((word) => means(word, OPERATIVE))
      ? PREFERRED * score
      : score;
  }

  /** Whether a word of the header makes it another thing than the field. A last `min` may be minutes. */
  isQualified(header: string, field: Field): boolean {
    const wanted = namesOf(field).flatMap((name) => this.termsOf(name));
    const qualifiers = field.type === "number" ? QUALIFIERS : LABEL_QUALIFIERS;
    return this.termsOf(splitBrackets(header).name).some(
      (word, at, all) =>
        qualifiers.some((meaning) => means(word, meaning)) &&
        (word !== "min" || at < all.length - 1) &&
        best(word, wanted) === 0,
    );
  }

  /** Whether all that a header shares with a field is a word such as `cost`, while it says something else besides. */
  isVague(header: string, field: Field): boolean {
    if (isInitials(header, field)) return false;
    const telling = this.termsOf(header).filter(
      (word) => ![...BROAD, OPERATIVE].some((meaning) => means(word, meaning)),
    );
    const wanted = namesOf(field).flatMap((name) => this.termsOf(name));
    return (
      telling.some((word) => !isUnitWord(word)) &&
      telling.every((word) => bestBesideUnits(word, wanted) === 0)
    );
  }

  isOutOfDate(captions: readonly string[]): boolean {
    return captions.some((caption) =>
      this.termsOf(caption).some((word) => PAST.some((meaning) => means(word, meaning))),
    );
  }

  /** From 0 to 1 for the caption that is most like the table's name, and below 0 if one says that the block is out of date. */
  ofTable(captions: readonly string[], table: Table): number {
    const meanings = (text: string) => this.termsOf(text).filter(isKnownWord).flatMap(meaningsOf);
    const said = captions.flatMap(meanings);
    if (this.isOutOfDate(captions)) return OUT_OF_DATE;
    const described = (each: Table) => meanings(`${tableTitle(each.name)} ${each.about}`);
    const elsewhere = Object.values(this.tables).flatMap((other) =>
      other.name === table.name ? [] : described(other),
    );
    const own = described(table).some((meaning) => said.includes(meaning) && !elsewhere.includes(meaning));
    const named = captions.map((caption) => this.compare(caption, [tableTitle(table.name)], table.about));
    return Math.max(own ? DESCRIBES_TABLE : 0, ...named);
  }

  private termsOf(text: string): string[] {
    const terms = this.terms.get(text) ?? termsOf(text);
    this.terms.set(text, terms);
    return terms;
  }

  /** The terms before any bracket or `per`. */
  private headOf(text: string): string[] {
    const head =
      this.heads.get(text) ??
      termsOf(
        wordsOf(splitBrackets(text).name)
          .join(" ")
          .split(/\bper\b/)[0],
      );
    this.heads.set(text, head);
    return head;
  }

  private weight(word: string): number {
    const fields = Math.max(...meaningsOf(word).map((meaning) => this.fieldsWith.get(meaning)?.size ?? 0));
    return fields ? 1 / Math.sqrt(fields) : isKnownWord(word) ? IDLE_WORD : STRANGE_WORD;
  }

  /** The harmonic mean of how much of a name the text has, and how much of the text the name explains. */
  private compare(text: string, names: readonly string[], about: string, fit = best): number {
    const words = this.termsOf(text);
    const head = this.headOf(text);
    const described = this.termsOf(about);
    const named = names.flatMap((name) => this.termsOf(name));
    const scores = names.map((name) => {
      const wanted = this.termsOf(name);
      const weighted = (word: string, others: readonly string[]) => this.weight(word) * fit(word, others);
      const found = sum(wanted.map((word) => weighted(word, words)));
      if (found === 0) return 0;
      const recall = found / sum(wanted.map((word) => this.weight(word)));
      const explained = sum(words.map((word) => weighted(word, wanted)));
      const left = words
        .filter((word) => !isUnitWord(word) && !means(word, OPERATIVE) && fit(word, wanted) === 0)
        .map(
          (word) =>
            this.weight(word) * (1 - Math.max(DESCRIBED * fit(word, described), NAMED * fit(word, named))),
        );
      const units = head.filter((word) => isUnitWord(word) && fit(word, wanted) === 0);
      const precision = explained / (explained + sum(left) + UNIT_WORD * units.length);
      const aside = head.some((word) => !isUnitWord(word)) && head.every((word) => fit(word, named) === 0);
      return ((2 * recall * precision) / (recall + precision)) * (aside ? ASIDE_ONLY : 1);
    });
    return Math.max(...scores);
  }
}
