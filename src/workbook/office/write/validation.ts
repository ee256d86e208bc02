import { forExcel, type ExcelValidation } from "../../validation";
import type { Validation } from "../../workbook";
import { rangeOf } from "../session";

function ruleOf(rule: NonNullable<ExcelValidation["rule"]>): Excel.DataValidationRule {
  if (rule.kind === "list") return { list: { inCellDropDown: true, source: rule.items } };
  if (rule.kind === "cells") return { list: { inCellDropDown: true, source: `=${rule.address}` } };
  const between = { operator: "Between", formula1: rule.min, formula2: rule.max } as const;
  return rule.kind === "whole" ? { wholeNumber: between } : { decimal: between };
}

export function validate(context: Excel.RequestContext, validation: Validation): void {
  const { rule, alert, hint } = forExcel(validation);
  const { dataValidation } = rangeOf(context, validation.area);
  // Excel refuses a rule for cells whose validations differ.
  dataValidation.clear();
  if (rule) dataValidation.rule = ruleOf(rule);
  if (alert) {
    const style = alert.stop ? "Stop" : "Warning";
    dataValidation.errorAlert = { showAlert: true, style, title: "", message: alert.text };
  }
  if (hint) dataValidation.prompt = { showPrompt: true, title: hint.title, message: hint.text };
}
