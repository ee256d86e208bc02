import { findModel } from "../../src/models";
import { openMapper } from "../../src/workbook/mapping/mapper";
import { usesOf, withField, withGiven } from "../../src/workbook/mapping/mapping";
import { saveMapping } from "../../src/workbook/mapping/save";
import { tableTitle } from "../../src/workbook/table-words";
import { bookOf } from "./books";

/** Opening the file, choosing the question, Use my data, and Confirm and solve. */
const ALWAYS = 4;

const holds = (block, text) => block?.cells.some((row) => row.includes(text));

/**
 * Does what a user would on the screen, and counts the actions. A firm's `meaning` gives, for each table's title, a
 * text that marks its block and the field of each header that has one. `answers` are typed values.
 */
export async function confirmAsUser({ model: name, sheets, meaning, answers = {} }) {
  const [model, workbook] = [findModel(name), await bookOf(sheets)];
  const mapper = await openMapper(workbook, model);
  let mapping = mapper.proposal;
  const corrections = [];
  function change(what, entry) {
    corrections.push(what);
    mapping = mapping.map((each) => (each.table === entry.table ? entry : each));
  }

  for (const [index, { table }] of mapper.proposal.entries()) {
    const title = tableTitle(table.name);
    const fieldNamed = (wanted) => Object.values(table.fields).find((field) => field.name === wanted);
    const { marks = Object.keys(meaning?.[title] ?? {})[0], ...fields } = meaning?.[title] ?? {};
    if (meaning && (marks ? !holds(mapping[index].block, marks) : mapping[index].block)) {
      const block = marks && mapper.blocks.find((each) => holds(each, marks));
      change(`block of ${title}`, mapper.withBlock(mapping, mapping[index], block));
    }
    for (const [header, wanted] of Object.entries(fields)) {
      const use = usesOf(mapping[index]).find(({ column }) => column.header === header);
      if (use?.name !== wanted) change(header, withField(mapping[index], header, fieldNamed(wanted)));
    }
    for (const { column, field } of meaning ? usesOf(mapping[index]) : []) {
      if (field && column.header && !fields[column.header])
        change(column.header, withField(mapping[index], column.header));
    }
    for (const [field, text] of table.layout === "settings" ? Object.entries(answers) : []) {
      change(field, withGiven(mapping[index], fieldNamed(field), Number(text)));
    }
  }
  await saveMapping(workbook, mapping);
  return { model, workbook, mapping, corrections, actions: ALWAYS + corrections.length };
}
