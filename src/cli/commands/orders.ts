import { extname } from "node:path";
import { csvFile, ordersCsv } from "../../planning/orders";
import { hasErrors, note, Refusal } from "../../tables/message";
import { chosenModels, namedModel, openBook } from "../books";
import { checkExtension, checkOutput, extensionOfCopy, writeWhole } from "../files";
import type { Outcome } from "../outcome";
import { withProgress } from "../terminal";
import { harmless } from "../text";

export interface OrdersFlags {
  readonly model?: string;
  readonly all?: boolean;
  readonly out?: string;
}

/** CSV, unless `out` names a workbook. Warnings go to standard error, so that they are seen and the CSV stays whole. */
export async function ordersCommand(path: string, { model: name, all, out }: OrdersFlags): Promise<Outcome> {
  const named = namedModel(name);
  const asSheets = /^\.xls[xm]$/i.test(extname(out ?? ""));
  if (out !== undefined) {
    await checkOutput(out, path);
    checkExtension(out, [".csv", ".txt", extensionOfCopy(path)]);
  }
  const { service, writeCopy } = await openBook(path, asSheets ? out : undefined);
  const model = (await chosenModels(service, named)).find(({ tables }) => "orders" in tables);
  if (!model) throw new Refusal("Only a purchase plan has orders to send, and none was found.");

  const { result } = await withProgress(({ signal, report }) =>
    service.solve(model, { signal, onProgress: ({ phase }) => report(`${model.name}: ${phase}`) }),
  );
  const { routine, currency } = result;
  if (!routine) throw new Refusal(result.messages);
  const dispatch = {
    period: routine.periods[0],
    currency,
    lines: routine.orders.filter(({ due }) => all ?? due),
  };
  const messages = result.messages.filter(({ severity }) => severity !== "note");
  if (dispatch.lines.length === 0) messages.push(note("No order is due now."));

  if (asSheets)
    messages.push(...(await writeCopy([() => service.writeOrderSheets(dispatch, { show: true })])));
  else if (out !== undefined) await writeWhole(out, csvFile(dispatch));
  return {
    succeeded: !hasErrors(messages),
    text: () =>
      out === undefined ? ordersCsv(dispatch).trimEnd().split("\r\n").map(harmless).join("\n") : "",
    written: { path: out, messages },
  };
}
