import { describeMessage, messagesOf, Refusal } from "../tables/message";
import { choicesForFormulas, type ApplyChoices } from "../workbook/assigned";
import { officeWorkbook } from "../workbook/office";
import { NoAnswer } from "./caller";

const workbook = officeWorkbook();
let running: Promise<unknown> = Promise.resolve();
let next: Promise<ApplyChoices> | undefined;

async function read(): Promise<ApplyChoices> {
  try {
    return await choicesForFormulas(workbook);
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    const reason = messagesOf(thrown).map(describeMessage).join(" ");
    throw new NoAnswer(
      `Lotwise could not read how your tables are set up. Enter the formula again. ${reason}`,
    );
  }
}

/**
 * What the user told the pane about the tables. Without it a formula could give another problem's answer, so this
 * waits for as long as Excel holds the read back, as it does while a cell is edited. Formulas that ask together
 * share a read, but never one that began before they asked.
 */
export function currentChoices(): Promise<ApplyChoices> {
  if (!next) {
    next = running.then(() => {
      next = undefined;
      return read();
    });
    running = next.catch(() => undefined);
  }
  return next;
}
