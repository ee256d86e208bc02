import { span } from "../cells/cells";
import { isoDate } from "../cells/dates";
import type { TableData } from "../dataset";
import type { Extract } from "../layout/extract";
import type { Report } from "../report";
import { namedIn } from "../units/stated";
import type { Frame } from "./frame";

/** Sales that are added up into longer periods are amounts, so a span in their header must only repeat their own. */
function asAmounts(
  { columns, cells }: TableData,
  { calendar: { own, regrouped } }: Frame,
  report: Report,
): void {
  const column = columns.get("demand");
  if (!column?.units || (own && !regrouped)) return;
  const amounts = new Map(
    [...new Set(column.units)].map((unit) => {
      const per = namedIn(unit.parts[1]);
      if (per && Math.abs(per.size / (own?.steps.length ?? 1) - 1) > 0.05) {
        const text = `The sales are added up, so each must be what was sold, and not "${unit.text}". Take that out of the header.`;
        report.error("unit", text, cells?.place(column.headings?.[0].id));
      }
      return [unit, per ? { ...unit, parts: [unit.parts[0], { count: 1 }] } : unit];
    }),
  );
  column.units = column.units.map((unit) => amounts.get(unit) ?? unit);
}

/** Gives a history the two columns that `frameHistory` has read, so that it is a table like any other. */
export function withFrame(data: TableData, extract: Extract, frame: Frame, report: Report): TableData {
  const { dating, calendar, inStock } = frame;
  const { own, regrouped, steps, labelOf } = calendar;
  const labels = dating.marks.map((mark) =>
    own && !regrouped ? labelOf(steps.periodOf(mark + own.toMiddle)) : (isoDate(mark) ?? mark),
  );
  const periods = span(0, data.count).map((record) => labels[dating.ranks[record]]);
  const columnOf = (key: string) => ({ ids: [], headings: extract.sources.get(key)?.headings });
  data.columns.set("period", { ...columnOf("period"), values: periods });
  if (extract.sources.has("inStock") || inStock.includes(false))
    data.columns.set("inStock", { ...columnOf("inStock"), values: [...inStock] });
  asAmounts(data, frame, report);
  return { ...data, history: { frame, written: [...(data.columns.get("demand")?.values ?? [])] } };
}
