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

export const costOn = (book, name = "Latex_Result_Summary") =>
  stated(book.values(name), /^Total (cost|profit)/i);

/** A rotation problem with a product for each name. */
export function products(names) {
  const [header, first] = loadCases("rotation").find(({ name }) => name === "rotation-paper").tables
    .Rotation_Products;
  const rate = header.findIndex((text) => /^(P$|Production rate)/.test(text));
  return {
    Rotation_Products: [
      header,
      ...names.map((name) => first.with(0, name).with(rate, first[rate] * names.length)),
    ],
  };
}
