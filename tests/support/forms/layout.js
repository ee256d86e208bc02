import { cell, nameOf, pick, wideLines } from "./draft";

const blanks = (count) => Array.from({ length: count }, () => cell(null));
const isSettings = ({ table }) => table.layout === "settings";
const sum = (cells) => cells.reduce((total, { value }) => total + (typeof value === "number" ? value : 0), 0);

function addColumn(draft, header, valueOf) {
  draft.lines.forEach((line, row) => {
    const inHeader = row < draft.headerRows;
    line.push(cell(inHeader ? (row === draft.headerRows - 1 ? header : null) : valueOf(line, row)));
  });
}

const eachCell = (change) => (draft) => draft.lines.flat().forEach(change);

/** Forms that move the cells about, in the order in which they apply. */
export const layoutForms = {
  wide: { accepted: true, apply: (draft) => !isSettings(draft) && Object.assign(draft, wideLines(draft)) },
  "unit column": {
    accepted: true,
    apply(draft) {
      if (!isSettings(draft)) return;
      const lines = draft.columns.map((column) => [
        cell(nameOf(column)),
        column.cells[0],
        cell(column.unit || null),
      ]);
      draft.lines = [["Parameter", "Value", "Unit"].map((header) => cell(header)), ...lines];
    },
  },
  "merged labels": {
    accepted: true,
    apply({ lines }) {
      const before = lines.map((line) => line.map(({ value }) => value));
      lines.forEach((line, row) =>
        line.forEach((current, column) => {
          const continues = current.role === "label" && current.field.key && !current.field.blankable;
          const previous =
            current.role === "outer" ? before[row][column - 1] : continues && before[row - 1]?.[column];
          if (previous === current.value) current.value = null;
        }),
      );
    },
  },
  "total column": {
    accepted: true,
    apply: (draft, random) =>
      !isSettings(draft) &&
      addColumn(draft, pick(random, ["Total", "TOTAL", "Sum"]), (line) =>
        sum(line.filter(({ role }) => role === "number")),
      ),
  },
  "total row": {
    accepted: true,
    apply(draft, random) {
      const body = draft.lines.slice(draft.headerRows);
      const labelAt = body[0].findIndex(({ role }) => role === "label");
      if (labelAt < 0 && !isSettings(draft)) return;
      const total = body[0].map(({ role }, column) =>
        cell(role === "number" ? sum(body.map((line) => line[column])) : null),
      );
      total[Math.max(labelAt, 0)] = cell(pick(random, ["Total", "Grand total", "TOTAL:"]));
      draft.lines.push(total);
    },
  },
  notes: {
    accepted: true,
    apply: (draft, random) =>
      addColumn(draft, pick(random, ["Notes", "Comment", "Checked by"]), () =>
        pick(random, ["see mail", null, "up 5%"]),
      ),
  },
  "no header": {
    accepted: true,
    apply: (draft) => isSettings(draft) && draft.columns.length > 1 && draft.lines.shift(),
  },
  turned: {
    accepted: true,
    apply: (draft) =>
      (draft.lines = draft.lines[0].map((_, column) => draft.lines.map((line) => line[column]))),
  },
  "notes on the right": {
    accepted: true,
    clashes: ["no header"],
    apply(draft, random) {
      const header = pick(random, ["Notes", "Remarks"]);
      draft.lines.forEach((line, row) =>
        line.push(cell(row === 0 ? header : pick(random, ["see mail", null]))),
      );
    },
  },
  "blank lines": {
    accepted: true,
    apply(draft, random) {
      const column = random.integer(0, draft.lines[0].length);
      draft.lines.forEach((line) => line.splice(column, 0, cell(null)));
      draft.lines.splice(random.integer(0, draft.lines.length), 0, blanks(draft.lines[0].length));
    },
  },
  titles: {
    accepted: true,
    apply(draft, random) {
      const width = draft.lines[0].length;
      const title = pick(random, [draft.table.name, "Plan for 2026", `Table 2. ${draft.table.about}`]);
      draft.lines.unshift(
        [cell(title), ...blanks(width - 1)],
        [cell("From the ERP"), ...blanks(width - 1)],
        blanks(width),
      );
    },
  },
  "large range": {
    accepted: true,
    apply(draft) {
      const lines = draft.lines.map((line) => [...blanks(2), ...line, ...blanks(9)]);
      draft.lines = [[], ...lines, ...Array.from({ length: 40 }, () => [])].map((line) =>
        line.length ? line : blanks(lines[0].length),
      );
    },
  },
  "zeros as blanks": {
    accepted: true,
    apply: eachCell((current) => current.value === 0 && (current.value = null)),
  },
  "blanks as zeros": { accepted: true, apply: eachCell((current) => (current.value ??= 0)) },
  "blanks as empty text": { accepted: true, apply: eachCell((current) => (current.value ??= "")) },
};
