const fs = require("node:fs");
const path = require("node:path");

const DAY = 86_400_000;

/** A file has a row for each item: its name, its first period, and its sales. `out` becomes null. */
function readSet(folder, name) {
  const file = path.join(folder, `${name}.csv`);
  if (!fs.existsSync(file))
    throw new Error(`There is no ${file}. Give the folder that holds the sets of sales.`);
  const [, ...lines] = fs.readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.map((line, index) => {
    const [, first, ...values] = line.split(",");
    // Some files use a name twice.
    return {
      name: `Item-${index + 1}`,
      first,
      sales: values.map((value) => (value === "out" ? null : Number(value))),
    };
  });
}

const withoutLast = (items, periods) =>
  items.map((item) => ({ ...item, sales: item.sales.slice(0, item.sales.length - periods) }));

/** A history has one last period, so monthly items that end in different months are forecast apart. */
function byLastMonth(items) {
  const groups = new Map();
  for (const item of items) {
    const [year, month] = item.first.split("-").map(Number);
    const end = 12 * year + month + item.sales.length;
    groups.set(end, [...(groups.get(end) ?? []), item]);
  }
  return [...groups.values()];
}

/** A forecast does not depend on the date, so every set's periods are labelled from the same one. */
function labelOf(period, unit) {
  return unit === "week"
    ? new Date(Date.UTC(2001, 0, 1) + 7 * DAY * period).toISOString().slice(0, 10)
    : new Date(Date.UTC(2001, period, 1)).toISOString().slice(0, 7);
}

/** Purchase_History as a matrix, in which all the items end together. */
function historyTable(items, unit) {
  const periods = Math.max(...items.map(({ sales }) => sales.length));
  const rows = items.map(({ name, sales }) => [
    name,
    ...Array(periods - sales.length).fill("n/a"),
    ...sales.map((sold) => sold ?? "out"),
  ]);
  return [["Item", ...Array.from({ length: periods }, (_, period) => labelOf(period, unit))], ...rows];
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;

module.exports = { byLastMonth, historyTable, labelOf, mean, readSet, sum, withoutLast };
