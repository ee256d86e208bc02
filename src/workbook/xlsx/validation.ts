import { intersect } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { forExcel, type ExcelValidation } from "../validation";
import type { Validation } from "../workbook";
import { formatRange, parseRange } from "./formulas";
import type { Sheet } from "./sheet";
import { child, children, element, encodeText, remove } from "./package/xml";

const TYPES = { list: "list", cells: "list", number: "decimal", whole: "whole" };

/** What is left of an area when a hole is cut in it. */
function around(area: Area, hole: Area): Area[] {
  const cut = intersect(area, hole);
  if (!cut) return [area];
  const [below, right] = [cut.row + cut.rows, cut.column + cut.columns];
  return [
    { ...area, rows: cut.row - area.row },
    { ...area, row: below, rows: area.row + area.rows - below },
    { ...cut, column: area.column, columns: cut.column - area.column },
    { ...cut, column: right, columns: area.column + area.columns - right },
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}

function recount(sheet: Sheet): void {
  const list = sheet.section("dataValidations");
  list.attributes.count = String(children(list, "dataValidation").length);
  if (list.attributes.count === "0") sheet.dropSection("dataValidations");
}

/** A cell has one validation at most. */
export function removeValidations(sheet: Sheet, area: Area): void {
  const list = child(sheet.frame, "dataValidations");
  if (!list) return;
  const hole = { ...area, sheet: sheet.name };
  for (const { attributes } of children(list, "dataValidation")) {
    const ranges = (attributes.sqref ?? "")
      .split(" ")
      .flatMap((range) => parseRange(sheet.name, range) ?? []);
    if (!ranges.some((range) => intersect(range, hole))) continue;
    attributes.sqref = ranges
      .flatMap((range) => around(range, hole))
      .map(formatRange)
      .join(" ");
  }
  remove(list, ({ attributes }) => attributes.sqref === "");
  recount(sheet);
}

function formulasOf(rule: ExcelValidation["rule"]): string[] {
  if (!rule) return [];
  if (rule.kind === "list") return [`"${rule.items.replaceAll('"', '""')}"`];
  return rule.kind === "cells"
    ? [rule.address]
    : [rule.min, rule.max].map((bound) => String(bound).toUpperCase());
}

export function validate(sheet: Sheet, validation: Validation): void {
  removeValidations(sheet, validation.area);
  const { rule, alert, hint } = forExcel(validation);
  if (!rule && !hint) return;
  const text = (words?: string) => (words ? encodeText(words).replaceAll("\n", "_x000a_") : undefined);
  const attributes = {
    type: rule && TYPES[rule.kind],
    errorStyle: alert?.stop === false ? "warning" : undefined,
    allowBlank: "1",
    showInputMessage: hint && "1",
    showErrorMessage: alert && "1",
    error: text(alert?.text),
    promptTitle: text(hint?.title),
    prompt: text(hint?.text),
    sqref: formatRange(validation.area),
  };
  const formulas = formulasOf(rule).map((formula, index) => element(`formula${index + 1}`, {}, [formula]));
  sheet.section("dataValidations").children.push(element("dataValidation", attributes, formulas));
  recount(sheet);
}
