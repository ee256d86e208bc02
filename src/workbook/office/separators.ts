import { run } from "./session";

/** Excel's own, which the language does not tell: many run English Office with a decimal comma. */
export function excelSeparators(): Promise<{ decimal: string; thousands: string } | undefined> {
  return run(async (context) => {
    const application = context.workbook.application.load(["decimalSeparator", "thousandsSeparator"]);
    await context.sync();
    return { decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
  }).catch(() => undefined);
}
