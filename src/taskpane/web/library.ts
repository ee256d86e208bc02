import { OFFERED_MODELS } from "../../models";
import type { Planner } from "../../planning/types";
import { type Message, messagesOf } from "../../tables/message";
import type { Numbers } from "../numbers";
import { openServices, type Services } from "../state/services";
import { Store } from "../state/store";
import { WebWorkbook } from "./web-workbook";

export interface Book {
  readonly id: number;
  readonly name: string;
  readonly workbook: WebWorkbook;
  readonly services: Services;
}

interface Shelf {
  readonly current?: Book;
  /** The one before, kept while it has changes that were never downloaded. */
  readonly previous?: Book;
  readonly opening?: string;
  readonly messages: readonly Message[];
}

/** The workbook that the page has open. A file that cannot be opened leaves it in place. */
export class Library extends Store<Shelf> {
  private opened = 0;

  constructor(
    private readonly planner: Planner,
    private readonly numbers: Numbers,
  ) {
    super({ messages: [] });
  }

  openExamples(): Promise<void> {
    return this.open("Examples.xlsx", async ({ services }) => {
      for (const model of OFFERED_MODELS) await services.service.insertExample(model, { formula: false });
    });
  }

  /** Whether leaving the page would lose anything. */
  get hasUnsavedWork(): boolean {
    const { current, previous } = this.get();
    return [current, previous].some((book) => book?.workbook.unsaved);
  }

  async openFile(file: File): Promise<void> {
    const { current, previous } = this.get();
    // Only one workbook is kept besides the open one.
    const lost = current?.workbook.unsaved && previous?.workbook.unsaved ? previous : undefined;
    if (
      lost &&
      !confirm(`The changes to ${lost.name} were never downloaded. Open ${file.name} and lose them?`)
    )
      return;
    return this.open(file.name, ({ workbook }) => workbook.open(file));
  }

  goBack(): void {
    const { current, previous } = this.get();
    if (previous) this.update({ current: previous, previous: current, messages: [] });
  }

  private async open(name: string, fill: (book: Book) => Promise<void>): Promise<void> {
    const { planner, numbers } = this;
    const id = ++this.opened;
    const workbook = new WebWorkbook();
    const book = { id, name, workbook, services: openServices({ host: "web", workbook, planner, numbers }) };
    this.update({ opening: name, messages: [] });
    try {
      await fill(book);
      workbook.unsaved = false;

      if (id !== this.opened) return workbook.close();
      this.shelve(book);
    } catch (thrown) {
      workbook.close();
      if (id === this.opened) this.update({ opening: undefined, messages: messagesOf(thrown) });
    }
  }

  private shelve(book: Book): void {
    const earlier = [this.get().current, this.get().previous];
    const previous = earlier.find((each) => each?.workbook.unsaved);
    for (const each of earlier.filter((other) => other !== previous)) {
      each?.services.stopAll();
      each?.workbook.close();
    }
    this.update({ current: book, previous, opening: undefined });
  }
}
