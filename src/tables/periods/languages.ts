/** The names of the months and weekdays in one language. Each lookup takes a `plainWord`, whole or shortened. */
export interface Language {
  /** From 1 to 12. */
  month(word: string): number | undefined;
  /** From 1 for Monday. */
  weekday(word: string): number | undefined;
}

/** Lower case, without accents or the dots of an abbreviation. */
export function plainWord(text: string): string {
  const lower = text.toLowerCase().replace(/([\p{L}\p{M}])\./gu, "$1");
  return lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
}

/** `forms` holds the spellings of the first name, then of the second, and so on. */
function lookUp(forms: readonly (readonly string[])[]): (word: string) => number | undefined {
  const only = (test: (name: string) => boolean) => {
    const found = forms.flatMap((names, index) => (names.some(test) ? [index + 1] : []));
    return found.length === 1 ? found[0] : undefined;
  };
  return (word) =>
    only((name) => name === word) ?? (word.length >= 3 ? only((name) => name.startsWith(word)) : undefined);
}

export const ENGLISH_MONTHS =
  "january february march april may june july august september october november december".split(" ");

/** Written out, since Intl takes longer to start than a small model takes to solve. */
export const ENGLISH: Language = {
  month: lookUp(ENGLISH_MONTHS.map((name) => [name])),
  weekday: lookUp(
    "monday tuesday wednesday thursday friday saturday sunday".split(" ").map((name) => [name]),
  ),
};

function languageOf(locale: string): Language {
  const namesOf = (part: "month" | "weekday", dates: Date[], styles: Intl.DateTimeFormatOptions[]) => {
    const formats = styles.map(
      (style) => new Intl.DateTimeFormat(locale, { ...style, calendar: "gregory", timeZone: "UTC" }),
    );
    return dates.map((date) =>
      formats.map((format) =>
        plainWord(format.formatToParts(date).find(({ type }) => type === part)?.value ?? ""),
      ),
    );
  };
  const dates = (count: number, dateAt: (index: number) => number) =>
    Array.from({ length: count }, (_, index) => new Date(dateAt(index)));
  // Many languages inflect a month's name beside a day.
  const months = namesOf(
    "month",
    dates(12, (month) => Date.UTC(2024, month, 1)),
    [{ month: "long" }, { month: "short" }, { month: "long", day: "numeric" }],
  );
  // Excel's German abbreviation, which Intl lacks.
  if (locale === "de") months[2].push("mrz");
  const weekdays = namesOf(
    "weekday",
    dates(7, (day) => Date.UTC(2024, 0, 1 + day)),
    [{ weekday: "long" }, { weekday: "short" }],
  );
  return { month: lookUp(months), weekday: lookUp(weekdays) };
}

/** Tried first, which also settles a name that two languages give to different months. */
const WIDESPREAD = "de es fr pt it nl id th ru pl tr ar sv da nb fi cs hu ro el uk he hi ms".split(" ");

const loaded = new Map<string, Language>();
let others: string[] | undefined;

function otherLocales(): string[] {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return Intl.DateTimeFormat.supportedLocalesOf([...codes, "fil"]).filter(
    (code) => !WIDESPREAD.includes(code),
  );
}

/** Every language that Intl knows. Each is loaded only when the search gets to it. */
export function* languages(): Generator<Language> {
  const load = (locale: string) => {
    const language = loaded.get(locale) ?? languageOf(locale);
    loaded.set(locale, language);
    return language;
  };
  for (const locale of WIDESPREAD) yield load(locale);
  for (const locale of (others ??= otherLocales())) yield load(locale);
}
