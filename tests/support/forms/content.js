import { dimensionWords, isShare } from "../../../src/tables/units/stated";
import { isNumeric, pick, shuffled } from "./draft";

const isCost = ({ dimension = "" }) => dimension.startsWith("money");
const isMass = ({ dimension = "" }) => dimension.startsWith("mass");
const isPerMass = ({ dimension = "" }) => dimension.includes("/mass");

/** A synonym that names a unit, as `Hours` and `Holding %` may, can change what the numbers mean. */
const synonymsOf = ({ name, synonyms, without }) =>
  without || !synonyms ? [name] : synonyms.filter((synonym) => !/%|^Safety (?:days|weeks)/.test(synonym));

const eachColumn = (change) => (draft, random) =>
  draft.columns.forEach((column) => change(column, random, draft));

/** Rewrites the cells that still hold a plain number. */
const eachNumber = (rewrite) =>
  eachColumn((column, random) => {
    if (!isNumeric(column.field)) return;
    for (const cell of column.cells) {
      if (typeof cell.value === "number" && cell.format === "General")
        cell.value = rewrite(cell.value, column, random);
    }
  });

function rescale(column, unit, factor) {
  if (column.unit) return;
  column.unit = unit;
  for (const cell of column.cells) {
    if (typeof cell.value === "number") cell.value = Number((cell.value * factor).toPrecision(15));
  }
}

const grouped = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 15 });

/** As text, these could be read with either decimal mark. */
const readsTwoWays = (value) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(String(value));

/** They can only be written in another way where all are the plan's, and no moment depends on them. */
const isPeriod = ({ field }, { relabels }) => relabels && field.period;

const MARCH_2026 = 46_082;

/** Forms that change what the cells say. `accepted` forms must give the clean records. */
export const contentForms = {
  synonyms: {
    accepted: true,
    apply: eachColumn((column, random) => (column.name = pick(random, synonymsOf(column.field)))),
  },
  "upper case": { accepted: true, apply: eachColumn((column) => (column.name = column.name.toUpperCase())) },
  "odd spacing": {
    accepted: true,
    apply: eachColumn((column, random) => {
      column.name = ` ${column.name.replaceAll(" ", pick(random, ["", "_", "  ", "\n", "\u00A0"]))} `;
    }),
  },
  "other order": {
    accepted: true,
    apply: (draft, random) => (draft.columns = shuffled(random, draft.columns)),
  },
  tonnes: {
    accepted: true,
    apply: eachColumn((column, random) => {
      if (isMass(column.field)) rescale(column, pick(random, ["t", "ton", "Tonnes", "'000 kg"]), 0.001);
      if (isPerMass(column.field)) rescale(column, pick(random, ["$/t", "$ per ton"]), 1000);
    }),
  },
  thousands: {
    accepted: true,
    apply: eachColumn((column, random) => {
      if (isCost(column.field)) rescale(column, pick(random, ["$000", "thousands", "k$"]), 0.001);
    }),
  },
  "percent format": {
    accepted: true,
    apply: eachColumn((column) => {
      if (isShare(column.field)) column.cells.forEach((cell) => (cell.format = "0.0%"));
    }),
  },
  "percent unit": {
    accepted: true,
    needsFormats: true,
    apply: eachColumn((column) => {
      if (isShare(column.field)) rescale(column, "%", column.cells[0].format === "General" ? 100 : 1);
    }),
  },
  "units in brackets": {
    accepted: true,
    apply: eachColumn((column) => {
      if (
        !isNumeric(column.field) ||
        !column.field.dimension ||
        column.field.without ||
        /size|raw/.test(column.field.dimension) ||
        isShare(column.field)
      )
        return;
      rescale(column, dimensionWords(column.field.dimension).replace("money", "$"), 1);
    }),
  },
  "percent text": {
    accepted: true,
    apply: eachNumber((value, { field, unit }) => {
      const points = Number((unit ? value : value * 100).toPrecision(12));
      return isShare(field) && !readsTwoWays(points) ? `${points}%` : value;
    }),
  },
  "dash for zero": {
    accepted: true,
    apply: eachNumber((value, _, random) => value || pick(random, ["-", " – ", "—"])),
  },
  "money signs": {
    accepted: true,
    apply: eachNumber((value, { field }, random) =>
      isCost(field) && !readsTwoWays(value)
        ? pick(random, [`$${value}`, `${value} USD`, `US$ ${grouped(value)}`])
        : value,
    ),
  },
  "spaced thousands": {
    accepted: true,
    apply: eachNumber((value, _, random) =>
      Math.abs(value) >= 1000
        ? grouped(value).replaceAll(",", pick(random, [" ", "\u00A0", "\u202F"]))
        : value,
    ),
  },
  "decimal commas": {
    accepted: true,
    clashes: ["money signs", "numbers as text"],
    apply: eachNumber((value) => (readsTwoWays(value) ? value : String(value).replace(".", ","))),
  },
  "numbers as text": {
    accepted: true,
    apply: eachNumber((value) => (readsTwoWays(value) ? value : grouped(value))),
  },
  "points between thousands": {
    accepted: false,
    clashes: ["money signs", "spaced thousands", "percent text"],
    apply: eachNumber((value) => (Number.isInteger(value) ? grouped(value).replaceAll(",", ".") : value)),
  },
  dates: {
    accepted: true,
    apply: eachColumn((column, random, draft) => {
      if (!isPeriod(column, draft)) return;
      const asText = random.next() < 0.4;
      for (const cell of column.cells.filter(({ value }) => value !== null)) {
        const days = 7 * draft.periods.indexOf(cell.value);
        const iso = new Date(Date.UTC(2026, 2, 1 + days)).toISOString().slice(0, 10);
        Object.assign(cell, asText ? { value: iso } : { value: MARCH_2026 + days, format: "d-mmm-yy" });
      }
    }),
  },
  "period names": {
    accepted: true,
    apply: eachColumn((column, random, draft) => {
      if (!isPeriod(column, draft)) return;
      const spelling = pick(random, [(n) => n, (n) => String(n), (n) => `Period ${n}`, (n) => `PERIOD${n}`]);
      for (const cell of column.cells.filter(({ value }) => draft.periods.includes(value))) {
        cell.value = spelling(draft.periods.indexOf(cell.value) + 1);
      }
    }),
  },
  "untidy labels": {
    accepted: true,
    apply: eachColumn((column, random) => {
      for (const cell of column.cells.filter(
        ({ role, value }) => role === "label" && typeof value === "string",
      )) {
        cell.value = pick(random, [
          `${cell.value} `,
          cell.value.replace(" ", "\u00A0"),
          `\u200B${cell.value}`,
        ]);
      }
    }),
  },
};
