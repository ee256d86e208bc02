import { figure, type Message } from "./message";
import { joinNames } from "./names";

const SEVERITIES = ["error", "warning", "note"];
const QUOTED = /"[^"]*"/g;
/** A sheet and cell, a date, or a number, with the plural that may follow it. */
const FIGURE = /(?:'[^']*'|\S+)![A-Z]+\d+|\d[\d,.-]*(?: \p{Ll}+)?/gu;
const MOST_CELLS = 8;

/** Two messages are of one kind if they differ only in quoted names, cells and numbers. */
const kindOf = ({ severity, text }: Message) => severity + text.replace(QUOTED, '""').replace(FIGURE, "0");

/** The first of some messages of one kind, with the cells of the others, and the names in which they differ from it. */
function merged([first, ...others]: readonly Message[]): Message {
  const names = first.text.match(QUOTED) ?? ([] as string[]);
  const sheet = first.cell?.slice(0, first.cell.lastIndexOf("!") + 1) ?? "";
  const places = others.map(({ text, cell, table }) => {
    const name = text.match(QUOTED)?.find((each, index) => each !== names[index]);
    const place = sheet && cell?.startsWith(sheet) ? cell.slice(sheet.length) : (cell ?? table);
    return place && name ? `${place} (${name})` : (place ?? name);
  });
  const shown = [...new Set(places.flatMap((place) => place ?? []))];
  const unlisted = [first, ...others].reduce(
    (count, { more = 0 }) => count + more,
    shown.splice(MOST_CELLS - 1).length,
  );
  const all = unlisted > 0 ? [...shown, `${figure(unlisted)} more`] : shown;
  return {
    ...first,
    more: undefined,
    text: all.length > 0 ? `${first.text} Likewise ${joinNames(all, "and")}.` : first.text,
  };
}

/** Errors, then warnings with the dearest first, then notes. One whose stake is not known may bear on the whole plan. */
export const inOrder = (messages: readonly Message[]): Message[] =>
  [...messages].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      (a.severity === "warning" ? (b.stake ?? Infinity) - (a.stake ?? Infinity) || 0 : 0),
  );

/** One warning or note for each kind, in order. Errors stay apart, since each is to be mended. */
export function condensed(messages: readonly Message[]): Message[] {
  const kinds = new Map<string | Message, Message[]>();
  for (const message of inOrder(messages)) {
    const kind = message.severity === "error" || message.changes ? message : kindOf(message);
    const known = kinds.get(kind) ?? [];
    const isRepeat = known.some(
      ({ text, cell, table }) =>
        text === message.text && cell === message.cell && (cell || table === message.table),
    );
    if (!isRepeat) kinds.set(kind, [...known, message]);
  }
  return [...kinds.values()].map((alike) => (alike.length > 1 || alike[0].more ? merged(alike) : alike[0]));
}
