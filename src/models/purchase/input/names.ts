import type { Label } from "../../../tables/declaration";
import { error, note, warning, type Message, type Place } from "../../../tables/message";
import { misspelt } from "../../../tables/names";
import { listed } from "../../shared/words";
import { andMore } from "../words";
import type { Recipes } from "./recipes";
import type { Data } from "./tables";

interface OfItem {
  readonly item: Label | undefined;
  at(field: "item"): Place;
}

/** Finds a row's item. With only one, a row need not name it. */
export function itemIndexer(names: readonly (Label | undefined)[]): (row: OfItem) => number | undefined {
  const indices = new Map(names.map((name, index) => [name, index]));
  return ({ item }) => (names.length === 1 && item === undefined ? 0 : indices.get(item));
}

export function unnamedItem(row: OfItem, names: readonly (Label | undefined)[]): Message {
  const known = listed(names.filter((name) => name !== undefined));
  return error(
    `There are several items (${known}), and this row names none. Name it in an Item column.`,
    row.at("item"),
  );
}

/** With several items, every row of these tables must say which it is about. */
export function checkItemsNamed(tables: readonly (readonly OfItem[])[], names: readonly Label[]): Message[] {
  if (names.length < 2) return [];
  return tables.flatMap((rows) => {
    const row = rows.find(({ item }) => item === undefined);
    return row ? unnamedItem(row, names) : [];
  });
}

/**
 * A master list may hold more than is bought. But a name that is a slip away from one that the list lacks would leave
 * that one without its rules.
 */
function checkListed<Key extends "item" | "supplier">(
  rows: readonly (Readonly<Record<NoInfer<Key>, Label>> & { at(field: NoInfer<Key>): Place })[],
  key: Key,
  inUse: ReadonlySet<Label | undefined>,
  unused: string,
): Message[] {
  const own = new Set<Label>(rows.map((row) => row[key]));
  const unlisted = [...inUse].filter((name) => name !== undefined && !own.has(name)).map(String);
  const strangers = rows.filter((row) => !inUse.has(row[key]));
  const slips = strangers.flatMap((row) => {
    const meant = misspelt(String(row[key]), unlisted);
    const text = `"${row[key]}" has ${unused}, and "${meant}" has no row here. Spell them alike, or give "${meant}" a row.`;
    return meant === undefined ? [] : error(text, row.at(key));
  });
  if (slips.length > 0) return slips;
  const gaps =
    rows.length === 0 || unlisted.length === 0
      ? []
      : [
          note(
            `"${unlisted[0]}" has no row here, so the costs and rules of this table do not apply to it.` +
              andMore(unlisted.length - 1, key),
            { table: rows[0].at(key).table },
          ),
        ];
  if (strangers.length === 0) return gaps;
  const others = new Set(strangers.map((row) => row[key])).size - 1;
  const text = `"${strangers[0][key]}" has ${unused}, so nothing is planned for it. Check its spelling.`;
  // Unless some name lacks a row, this one cannot have been meant for it.
  return [(unlisted.length > 0 ? warning : note)(text + andMore(others, key), strangers[0].at(key)), ...gaps];
}

/** Under another spelling, a placed order would use none of its supplier's capacity, and share none of its fees. */
function checkOrderSuppliers({ offers, suppliers, orders }: Data): Message[] {
  const known = new Set([...offers, ...suppliers].map(({ supplier }) => supplier));
  const strangers = orders.filter(({ supplier, price }) => price && !known.has(supplier));
  if (strangers.length === 0) return [];
  const meantBy = ({ supplier }: Data["orders"][number]) =>
    misspelt(String(supplier), [...known].map(String));
  const slip = strangers.find(meantBy);
  const row = slip ?? strangers[0];
  const text = `"${row.supplier}" has no offer, so this order uses no other supplier's capacity or trucks.`;
  return [
    slip
      ? warning(`${text} Did you mean "${meantBy(slip)}"?`, row.at("supplier"))
      : note(text, row.at("supplier")),
  ];
}

export function checkNames(data: Data, itemCount: number, recipes: Recipes): Message[] {
  const { offers, demand, items, suppliers, orders } = data;
  const needed = new Set(
    [...demand, ...data.recipes].map(({ item }) => item).filter((item) => !recipes.isProduct(item)),
  );
  const offered = new Set(offers.map(({ item }) => item));
  const unneeded = offers.filter(({ item }) => !needed.has(item));
  const selling = new Set([...offers, ...orders].map(({ supplier }) => supplier));
  const messages = [...checkListed(suppliers, "supplier", selling, "no offer"), ...checkOrderSuppliers(data)];
  if (itemCount < 2) return messages;
  messages.push(...checkListed(items, "item", new Set([...needed, ...offered]), "no offer and no demand"));
  if (unneeded.length === 0) return messages;
  const [described, wanted] = [
    new Set<Label | undefined>(items.map(({ item }) => item)),
    [...needed].map(String),
  ];
  const meantBy = ({ item }: OfItem) => (described.has(item) ? undefined : misspelt(String(item), wanted));
  const slip = unneeded.find(meantBy);
  const row = slip ?? unneeded[0];
  const text =
    `"${row.item}" is offered but has no demand row, so it is bought only for a reserve or a minimum value.` +
    (slip ? ` Did you mean "${meantBy(slip)}"?` : "") +
    andMore(new Set(unneeded.map(({ item }) => item)).size - 1, "item");
  return [...messages, (slip ? warning : note)(text, row.at("item"))];
}
