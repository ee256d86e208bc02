import { isBlank, span, type Cells } from "../cells/cells";
import type { TableData } from "../dataset";
import type { Label } from "../declaration";
import { Headers } from "../layout/headers";
import { findList } from "../layout/list-search";
import type { Draft, Spot } from "./draft";

/** Adds and removes the records of a list. A line is a row and a slot a column, unless the list is on its side. */
export class List {
  private readonly turned: boolean;
  private readonly headerLine: number;
  private readonly slots: Map<string, number>;
  /** The fields' slots, with those of the user's own headers among and beside them. */
  private readonly spread: number[];
  private readonly lines: number[];
  private readonly touched = new Set<number>();
  private readonly removed = new Set<number>();
  private nextLine: number;

  constructor(
    private readonly data: TableData,
    private readonly cells: Cells,
    private readonly draft: Draft,
  ) {
    const { view, headerRow, columns } = findList(cells, new Headers(data.table, cells.grid.assigned));
    this.turned = view.turned;
    this.headerLine = view.rows[headerRow];
    this.slots = new Map([...columns].map(([key, { column }]) => [key, view.columns[column]]));
    const headed = (slot: number) => !isBlank(draft.value(this.spot(this.headerLine, slot)));
    let [first, last] = [Math.min(...this.slots.values()), Math.max(...this.slots.values())];
    while (headed(first - 1)) first--;
    while (headed(last + 1)) last++;
    this.spread = span(first, last + 1);
    this.lines = span(0, data.count).map((record) =>
      Math.max(...[...this.slots.keys()].map((key) => this.lineOf(key, record) ?? -1)),
    );
    // A line of units may lie between the headers and the first record.
    this.nextLine = this.lines.at(0) ?? this.headerLine + 1;
  }

  has(key: string): boolean {
    return this.slots.has(key);
  }

  addField(key: string, header: string): void {
    let slot = this.spread[this.spread.length - 1] + 1;
    const used = this.turned ? this.cells.rows : this.cells.columns;
    while (used.includes(slot)) slot++;
    this.slots.set(key, slot);
    this.spread.push(slot);
    this.draft.write(this.spot(this.headerLine, slot), header);
  }

  /** The user's own columns go with it, apart from their formulas. */
  remove(record: number): void {
    const line = this.lines[record];
    const fields = [...this.slots.values()];
    for (const slot of this.spread) {
      const spot = this.spot(line, slot);
      if (fields.includes(slot) || !this.draft.hasFormula(spot)) this.draft.set(spot, null);
    }
    this.removed.add(record);
    this.touched.add(line);
  }

  /** Takes the first free line, and gives the cell of each field. */
  add(labels: ReadonlyMap<string, Label>): Map<string, Spot> {
    const fields = [...this.slots.values()];
    const isFree = (slot: number) => {
      const spot = this.spot(this.nextLine, slot);
      return (this.draft.value(spot) ?? "") === "" || (!fields.includes(slot) && this.draft.hasFormula(spot));
    };
    while (!this.spread.every(isFree)) this.nextLine++;
    const line = this.nextLine++;
    this.touched.add(line);
    const spots = new Map<string, Spot>();
    for (const [key, slot] of this.slots) {
      spots.set(key, this.spot(line, slot));
      this.draft.write(
        this.spot(line, slot),
        labels.get(key) ?? "",
        this.spot(this.lines.at(-1) ?? line, slot),
      );
    }
    return spots;
  }

  /** A blank label continues the one before it. Where a line between the two has changed, it is written out. */
  keepLabels(): void {
    for (const [key, slot] of this.slots) {
      this.lines.forEach((line, record) => {
        const from = this.lineOf(key, record) ?? line;
        if (this.removed.has(record) || !span(from, line).some((each) => this.touched.has(each))) return;
        const id = this.cells.id(...this.spot(from, slot));
        this.draft.set(this.spot(line, slot), this.cells.value(id), this.cells.format(id));
      });
    }
  }

  private spot(line: number, slot: number): Spot {
    return this.turned ? [slot, line] : [line, slot];
  }

  private lineOf(key: string, record: number): number | undefined {
    const id = this.data.columns.get(key)?.ids[record];
    return id === undefined || id < 0 ? undefined : this.cells.spot(id)[this.turned ? 1 : 0];
  }
}
