import { serialOfLabel } from "../../src/workbook/dates";

const DAY = 86_400_000;

export const dayAfter = (first, days) => new Date(Date.parse(first) + days * DAY).toISOString().slice(0, 10);
export const daysFrom = (first, count, step = 1) =>
  Array.from({ length: count }, (_, index) => dayAfter(first, index * step));

/** Items down the side, and weeks from Monday 5 January 2026 along the top. */
export function weeklySales(byItem) {
  const rows = Object.entries(byItem).map(([item, sales]) => [item, ...sales]);
  return [["Item", ...daysFrom("2026-01-05", rows[0].length - 1, 7)], ...rows];
}

export const steady = (quantity, count = 26) => new Array(count).fill(quantity);
/** Within a quarter of the mean, with no trend or season. */
export const noisy = (mean, count = 40) =>
  Array.from({ length: count }, (_, week) =>
    Math.round(mean * (0.75 + (0.5 * ((week * week * 7 + week * 3) % 11)) / 10)),
  );

/**
 * An invented shop's invoice lines, from Wednesday 7 January to midday on Thursday 17 September 2026. It is closed on
 * Sundays. With `cancelled`, two huge orders are credited within minutes.
 */
export function invoiceLines({ cancelled = true, serials = false } = {}) {
  const header = ["InvoiceNo", "StockCode", "Description", "Quantity", "InvoiceDate", "UnitPrice", "Country"];
  const goods = [
    [20101, "TIN LANTERN", 6, 2.5],
    ["20102B", "BLUE MUG", 3, 4.25],
    [20103, "PAPER FAN", 12, 0.85],
  ];
  const lines = [];
  const add = (day, time, [code, name, , price], quantity) => {
    const when = serials ? serialOfLabel(`${day} ${time}`) : `${day} ${time}:17`;
    lines.push([
      `${quantity < 0 ? "C" : ""}${500_000 + lines.length}`,
      code,
      name,
      quantity,
      when,
      price,
      "Ruritania",
    ]);
  };
  daysFrom("2026-01-07", 254).forEach((day, index) => {
    if (new Date(day).getUTCDay() === 0) return;
    for (const [kind, item] of goods.entries()) {
      add(day, "09:15", item, item[2] + ((index * index + kind) % 3) - 1);
      if (index < 253) add(day, "15:40", item, item[2]);
    }
    if (index % 45 === 1) add(day, "16:00", goods[2], -2);
    if (cancelled && (index === 100 || index === 240)) {
      add(day, "10:01", goods[index === 100 ? 0 : 1], 70_000);
      add(day, "10:17", goods[index === 100 ? 0 : 1], -70_000);
    }
  });
  return [header, ...lines];
}

export const PRICE_LIST = [
  ["Supplier", "Item", "Price", "Lead time (days)"],
  ["Importer", 20101, 1.1, 10],
  ["Importer", "20102B", 1.9, 10],
  ["Importer", 20103, 0.3, 10],
];
