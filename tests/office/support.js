import { findModel } from "../../src/models";
import { formulaText } from "../../src/workbook/formula";
import { loadCases } from "../support/solve";
import { newBook, openAddIn } from "../host";

export const PAPER = loadCases("latex").find(({ name }) => name === "latex-paper");
export const PAPER_COST = 46_463_351;
export const WRITTEN = "Written to the sheet";

export const latexFormula = (view) => formulaText(findModel("latex"), Object.keys(PAPER.tables), view);

/** Opens the add-in on some tables, with the pane at their model's screen. */
export async function openModel(name, tables, options) {
  const addIn = openAddIn(newBook(tables), options);
  await addIn.pane.press(findModel(name).title);
  return addIn;
}

export const openLatex = (options) => openModel("latex", PAPER.tables, options);

/** The value beside a label in a summary. */
export function stated(summary, label) {
  return summary.find(([first]) => label.test(first))?.[1];
}

export const costOn = (book, name = "Latex_Result_Summary") => stated(book.values(name), /^Objective$/);

/** A rotation problem with a product for each name. */
export function products(names) {
  const header = ["Product", "P", "DF", "K0", "KS", "HR", "HF", "f", "x", "I0", "Ts"];
  const figures = [14_000 * names.length, 2000, 150, 50, 1, 2, 2, 100, 25, 0.00001];
  return { Rotation_Products: [header, ...names.map((name) => [name, ...figures])] };
}
