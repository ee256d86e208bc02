import type { Column } from "../../models/presentation";
import type { SupplierOrder } from "../../planning/orders";
import { serialOfLabel } from "../dates";
import type { SheetContent } from "./result-sheet";
import { STYLES, textSection } from "./section";
import { viewSection } from "./view-section";

/** What the names of all order sheets begin with. */
export const ORDER_SHEET = "Order ";

/** One supplier's lines, with nothing on it that the supplier should not see. */
export function orderSheet({ supplier, name, date, currency, lines, total }: SupplierOrder): SheetContent {
  const inMoney = (header: string) => (currency ? `${header} (${currency})` : header);
  const all: (readonly [Column, (line: SupplierOrder["lines"][number]) => string | number | undefined])[] = [
    [{ header: "Item", format: "text" }, (line) => line.item],
    [{ header: "Delivery", format: "period" }, (line) => line.arrives],
    [{ header: "Quantity", format: "quantity" }, (line) => line.quantity],
    [{ header: "Unit", format: "text" }, (line) => line.unit],
    [{ header: inMoney("Price"), format: "precise" }, (line) => line.price],
    [{ header: inMoney("Value"), format: "money" }, (line) => line.value],
    [{ header: "Packs", format: "quantity" }, (line) => line.packs?.count],
    [{ header: "Pack", format: "text" }, (line) => line.packs?.name],
    [{ header: inMoney("Price per pack"), format: "precise" }, (line) => line.packs?.price],
  ];
  const used = all.filter(([, cellOf]) => lines.some((line) => cellOf(line) !== undefined));
  const columns = used.map(([column]) => column);
  const value = columns.findIndex(({ format }) => format === "money");
  const totalRow = columns.map((_, index) => (index === 0 ? "Total" : index === value ? total : ""));
  const rows = [...lines.map((line) => used.map(([, cellOf]) => cellOf(line) ?? "")), totalRow];
  const table = viewSection({ name: "order", title: "Please deliver", columns, rows });
  const bold = { row: rows.length + 1, column: 0, rows: 1, columns: columns.length, style: STYLES.total };
  const formatted = (column: number, count: number, numberFormat: string) => ({
    row: 2,
    column,
    rows: count,
    columns: 1,
    style: { numberFormat },
  });
  const delivery = columns.findIndex(({ format }) => format === "period");
  const isDated = lines.every(({ arrives }) => serialOfLabel(arrives) !== undefined);
  const formats = [
    formatted(value, rows.length, "#,##0.00"),
    ...(isDated ? [formatted(delivery, lines.length, "d mmm yyyy")] : []),
  ];
  return {
    name: ORDER_SHEET + name,
    title: "Purchase order",
    sections: [
      {
        ...textSection([
          [`To: ${supplier}`, STYLES.lead],
          [`Ordered ${date}`, {}],
        ]),
        tight: true,
      },
      {
        ...table,
        patches: [...table.patches, bold, ...formats],
        widths: table.widths.map((width) => width + 3),
        repeats: true,
      },
      textSection([["The total is for the goods, before any delivery charge or tax.", STYLES.aside]]),
    ],
  };
}
