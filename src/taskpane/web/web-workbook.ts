import { wrap } from "comlink";
import type { Area, Position } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import type { Edit, ReadOptions, Workbook, Written } from "../../workbook/workbook";
import { Store } from "../state/store";
import { editsInParts, joined } from "./parts";
import { carryRefusals } from "./refusals";
import type { WorkbookWorker } from "./workbook.worker";

carryRefusals();

interface Cursor {
  readonly selected?: Area;
  /** Bring the selection before the user's eyes, even if the page must scroll. */
  readonly summoned: boolean;
}

/** An .xlsx file held by a worker, with the selection and the events that Excel would give. */
export class WebWorkbook implements Workbook {
  readonly cursor = new Store<Cursor>({ summoned: false });
  /** It has changes that are in no file yet. */
  unsaved = false;

  private readonly worker = new Worker(new URL("./workbook.worker.ts", import.meta.url), {
    name: "workbook",
  });
  private readonly service = wrap<WorkbookWorker>(this.worker);
  private readonly listeners = new Set<() => void>();
  private readonly waiting = new Set<(reason: Refusal) => void>();
  private failure?: Refusal;

  constructor() {
    this.worker.addEventListener("error", () => {
      this.failure = new Refusal(
        "The workbook could not be kept in memory. Open the file again, or reload the page.",
      );
      for (const reject of this.waiting) reject(this.failure);
    });
  }

  /** A worker that has died never answers, so every call also waits for that. */
  private call<Value>(work: () => Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      void work()
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  open(file: File) {
    return this.call(() => this.service.open(file));
  }

  outline() {
    return this.call(() => this.service.outline());
  }

  read(areas: readonly Area[], options?: ReadOptions) {
    return this.call(async () =>
      Promise.all(
        (await this.service.read(areas, options)).map(async ({ block, tickets }) => ({
          ...block,
          ...joined([block, ...(await Promise.all(tickets.map((ticket) => this.service.collect(ticket))))]),
        })),
      ),
    );
  }

  /** How many rows and columns of a sheet are in use, counted from A1. */
  extent(sheet: string) {
    return this.call(() => this.service.extent(sheet));
  }

  async apply(edits: readonly Edit[]) {
    if (edits.some(({ kind }) => kind !== "select")) {
      this.unsaved = true;
      await this.call(async () => {
        for (const batch of editsInParts(edits)) await this.service.apply(batch);
      }).finally(() => this.listeners.forEach((listener) => listener()));
    }
    for (const edit of edits) {
      if (edit.kind === "select") this.cursor.update({ selected: edit.area, summoned: edits.length === 1 });
    }
  }

  async selection() {
    const { selected } = this.cursor.get();
    if (!selected) throw new Refusal("Nothing is selected. Type an address in the Selection box.");
    return selected;
  }

  select(selected: Area) {
    this.cursor.update({ selected, summoned: false });
  }

  watch(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async type(at: Position, cells: readonly (readonly Written[])[]) {
    await this.call(() => this.service.type(at, cells));
    this.unsaved = true;
    this.listeners.forEach((listener) => listener());
  }

  async save() {
    const bytes = await this.call(() => this.service.save());
    this.unsaved = false;
    return bytes;
  }

  close() {
    this.worker.terminate();
  }
}
