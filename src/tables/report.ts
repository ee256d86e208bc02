import { error, figure, note, warning, type Message, type Place } from "./message";

const MOST_OF_A_KIND = 20;

type Text = string | (() => string);

/** Collects messages, and counts instead of listing when one table has a flood of one kind. */
export class Report {
  errors = 0;
  private readonly listed: Message[] = [];
  private readonly kinds = new Map<string, { count: number; last: Message }>();
  private readonly gathered = new Map<(entries: never[]) => Message, { readonly place: Place }[]>();
  private readonly seen = new Set<string>();

  /** `text` may be a function where it is costly, as finding the nearest name is. */
  error(kind: string, text: Text, place?: Place): void {
    this.errors++;
    this.add(error, kind, text, place);
  }

  warning(kind: string, text: Text, place?: Place): void {
    this.add(warning, kind, text, place);
  }

  note(kind: string, text: Text, place?: Place): void {
    this.add(note, kind, text, place);
  }

  /** Adds an entry to a message that names all its entries, over all the tables. */
  gather<Entry extends { readonly place: Place }>(
    message: (entries: readonly Entry[]) => Message,
    entry: Entry,
  ): void {
    const entries = (this.gathered.get(message) ?? []) as Entry[];
    if (!entry.place.cell || entries.every(({ place }) => place.cell !== entry.place.cell))
      entries.push(entry);
    this.gathered.set(message, entries);
  }

  /** The cells that a warning is about, those that it only names included. */
  get doubtedCells(): Set<string | undefined> {
    const named = [...this.gathered].flatMap(([message, entries]) =>
      message(entries as never[]).severity === "warning" ? entries.map(({ place }) => place) : [],
    );
    const warned = this.listed.filter(({ severity }) => severity === "warning");
    return new Set([...warned, ...named].map(({ cell }) => cell));
  }

  get messages(): Message[] {
    const gathered = [...this.gathered].map(([message, entries]) => message(entries as never[]));
    return [...this.listed, ...gathered].flatMap((message) => {
      const count = [...this.kinds.values()].find(({ last }) => last === message)?.count ?? 0;
      if (count <= MOST_OF_A_KIND) return [message];
      if (message.severity !== "error") return [{ ...message, more: count - MOST_OF_A_KIND }];
      const text = `… and ${figure(count - MOST_OF_A_KIND, 0)} more like this.`;
      return [message, { severity: message.severity, table: message.table, text }];
    });
  }

  private add(make: typeof error, kind: string, text: Text, place?: Place): void {
    const key = `${place?.table} ${kind}`;
    if (place?.cell) {
      // A merged label serves many rows, but is one mistake.
      const mistake = `${key} ${place.cell}`;
      if (this.seen.has(mistake)) return;
      this.seen.add(mistake);
    }
    const earlier = this.kinds.get(key);
    if (earlier && earlier.count >= MOST_OF_A_KIND) {
      earlier.count++;
      return;
    }
    const message = make(typeof text === "string" ? text : text(), place);
    this.kinds.set(key, { count: (earlier?.count ?? 0) + 1, last: message });
    this.listed.push(message);
  }
}
