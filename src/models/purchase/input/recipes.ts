import type { Label } from "../../../tables/declaration";
import { error, warning, type Message, type Place } from "../../../tables/message";
import { groupBy } from "../../shared/numbers";
import { andMore } from "../words";
import type { Data } from "./tables";

type RecipeRow = Data["recipes"][number];

/** So much of an item goes into one unit of a product. */
export interface Part {
  readonly item: Label | undefined;
  readonly usage: number;
}

interface OfItem {
  readonly item: Label | undefined;
  at(field: "item"): Place;
}

/** What the products are made of. A product is never bought or kept: its demand becomes that of its items. */
export class Recipes {
  readonly messages: Message[] = [];
  private readonly rows: ReadonlyMap<Label | undefined, readonly RecipeRow[]>;
  private readonly parts = new Map<Label | undefined, readonly Part[]>();

  constructor(recipes: Data["recipes"]) {
    this.rows = groupBy(recipes, ({ product }) => product);
    this.resolve();
    const idle = recipes.filter(({ usage }) => usage === 0);
    if (idle.length === 0) return;
    const text = `This Usage is blank or 0, so "${idle[0].product}" takes no "${idle[0].item}". Enter what one unit takes, or remove the row.`;
    this.messages.push(warning(text + andMore(idle.length - 1, "row"), idle[0].at("usage")));
  }

  isProduct(item: Label | undefined): boolean {
    return this.rows.has(item);
  }

  /** What one unit takes of the items that have no recipe, through all levels. Such an item takes one of itself. */
  partsOf(item: Label | undefined): readonly Part[] {
    return this.parts.get(item) ?? [{ item, usage: 1 }];
  }

  /** The rows that are about items. A product's stock or offer would otherwise be taken to count. */
  withoutProducts<Row extends OfItem>(rows: readonly Row[]): readonly Row[] {
    const [first, ...others] = rows.filter(({ item }) => this.isProduct(item));
    if (!first) return rows;
    const text =
      `"${first.item}" has a recipe, so all its demand becomes that of its items, and this row is not used. ` +
      "Remove the row, or else the recipe.";
    this.messages.push(warning(text + andMore(others.length, "row"), first.at("item")));
    return rows.filter(({ item }) => !this.isProduct(item));
  }

  /** Depth first, with a path of its own, since recipes may go deeper than calls can. */
  private resolve(): void {
    for (const top of this.rows.keys()) {
      const path = new Set([top]);
      for (const stack = this.parts.has(top) ? [] : [top]; stack.length > 0;) {
        const product = stack[stack.length - 1];
        const rows = this.rows.get(product) ?? [];
        const open = rows.find(({ item }) => this.isProduct(item) && !this.parts.has(item));
        if (open && !path.has(open.item)) {
          path.add(open.item);
          stack.push(open.item);
          continue;
        }
        if (open) this.refuseCircle(open, stack.slice(stack.indexOf(open.item)));
        this.parts.set(product, open ? [] : this.combine(rows));
        path.delete(stack.pop());
      }
    }
  }

  private combine(rows: readonly RecipeRow[]): Part[] {
    const totals = new Map<Label | undefined, number>();
    for (const row of rows) {
      for (const { item, usage } of this.partsOf(row.item))
        totals.set(item, (totals.get(item) ?? 0) + row.usage * usage);
    }
    return [...totals].map(([item, usage]) => ({ item, usage }));
  }

  private refuseCircle(row: RecipeRow, circle: readonly (Label | undefined)[]): void {
    const [first, ...others] = [...circle, row.item].map((name) => `"${name}"`);
    const text = `The recipes go in a circle: ${first} takes ${others.join(", which takes ")}. Remove one of these rows.`;
    this.messages.push(error(text, row.at("item")));
  }
}
