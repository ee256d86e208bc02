import { distance } from "fastest-levenshtein";

/** Signs and decimal marks count, so that `Prices +30%` and `Prices -30%` differ. */
const SIGNIFICANT = /\d[.,](?=\d)|\d%|[-*/](?=\s*\d|$)|[\p{L}\p{N}\p{M}+<>×÷↑↓]/gu;

/** What is left of a name without its case, spacing and punctuation. */
export function nameKey(name: string): string {
  const plain = name.normalize("NFKC").toLowerCase().replace(/[−–]/g, "-").trim();
  return plain.match(SIGNIFICANT)?.join("") ?? plain;
}

export function sameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b);
}

/** `Max stock` is two letters from `Min stock`, and never a slip for it. */
const areOpposites = (a: string, b: string) =>
  (a.includes("max") && b.includes("min") && !b.includes("max")) ||
  (b.includes("max") && a.includes("min") && !a.includes("max"));

function closest<Name extends string | number>(
  name: string | number,
  candidates: Iterable<Name>,
  allowed: (typed: string, candidate: string) => number,
): Name | undefined {
  const typed = nameKey(String(name));
  let best: Name | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const key = nameKey(String(candidate));
    if (areOpposites(typed, key)) continue;
    const edits = distance(typed, key);
    if (edits < least && edits <= allowed(typed, key)) [best, least] = [candidate, edits];
  }
  return best;
}

/** The candidate that was most likely meant, unless none is at all like the name. */
export function nearest<Name extends string | number>(
  name: string | number,
  candidates: Iterable<Name>,
): Name | undefined {
  return closest(name, candidates, (typed, key) => {
    const [shorter, longer] = typed.length < key.length ? [typed, key] : [key, typed];
    if (shorter.length >= 3 && longer.includes(shorter)) return Infinity;
    return longer.length <= 4 ? Math.min(2, longer.length - 1) : longer.length * 0.45;
  });
}

/** The candidate that the name is only a slip of the finger away from. */
export function misspelt(name: string, candidates: Iterable<string>): string | undefined {
  const letters = (key: string) => [...key].sort().join("");
  return closest(name, candidates, (typed, key) => {
    if (key.length < 3) return -1;
    if (key.length >= 8 || letters(typed) === letters(key)) return 2;
    return key.length >= 4 ? 1 : 0;
  });
}

const MOST_LISTED = 8;

/** `a, b or c`, cut short when there are many. */
export function joinNames(names: readonly (string | number)[], conjunction = "or"): string {
  if (names.length > MOST_LISTED) return `${names.slice(0, MOST_LISTED).join(", ")} …`;
  return names.length < 2
    ? names.join("")
    : `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}`;
}

/** The cure for a name that matches nothing. */
export function suggestion(name: string | number, candidates: readonly (string | number)[]): string {
  const match = nearest(name, candidates);
  if (match !== undefined) return `Did you mean "${match}"?`;
  return candidates.length > 0 ? `Use ${joinNames(candidates)}.` : "Remove it.";
}
