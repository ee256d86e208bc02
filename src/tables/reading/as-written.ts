import { cellFault, isBlank, isPlaceholder, type CellId, type Cells } from "../cells/cells";
import { NO_CLUES, type Clues } from "../cells/numbers";
import { Fault, readOption } from "../cells/values";
import { withDollarsNamed } from "../cells/dollars";
import { checkBlankCosts, checkHidden, checkPlaceholders, checkStruck } from "../checks/cells";
import { checkListedOrder, shareGroupValues } from "../checks/consistency";
import { mergeDuplicates } from "../checks/duplicates";
import { checkUnused, type OtherModel } from "../checks/unused";
import type { Column, Dataset, Datum, TableData } from "../dataset";
import { withWholePeriods } from "../dating";
import type { ChoiceField, FlagField, Label, MomentField, Tables, TextField } from "../declaration";
import type { Inputs } from "../grid";
import { withFrame } from "../history/columns";
import { frameHistory } from "../history/frame";
import type { Timing } from "../history/types";
import { readLabelColumns } from "../labels/label-columns";
import { labelAt } from "../labels/labels";
import type { Located, Source } from "../layout/extract";
import { locateTables } from "../layout/locate";
import { addSoleLabels } from "../layout/sole-labels";
import type { Report } from "../report";
import { isNumeric, stateUnit, type NumericField } from "../units/stated";
import { gatherClues } from "./clues";
import { withMerges } from "./merged-cells";
import { readNumbers } from "./number-column";
import { sharedFields, spreadAll, withSharedFields } from "./shared-settings";

/** A moment stays a label until the length of the periods is known. */
function readWord(
  cells: Cells,
  id: CellId,
  field: ChoiceField | FlagField | MomentField | TextField,
  report: Report,
): Datum {
  const cell = cells.value(id);
  if (isBlank(cell) || isPlaceholder(cell)) return undefined;
  const fault = cellFault(cell);
  const word =
    field.type === "choice" || field.type === "flag"
      ? readOption(cell, field)
      : fault
        ? new Fault("error", fault)
        : labelAt(cells, id);
  if (!(word instanceof Fault)) return field.type === "text" ? String(word) : word;
  report.error(word.kind, word.text, cells.place(id));
  return undefined;
}

interface Readers {
  labelsOf(source: Source): Datum[];
  readonly clues: ReadonlyMap<Source, Clues>;
  /** The field with the dimension that it has beside the other tables. */
  resolve(field: NumericField, source: Source): NumericField;
}

function readTable({ table, cells, extract }: Located, readers: Readers, report: Report): TableData {
  const columns = new Map<string, Column>();
  for (const [key, field] of Object.entries(table.fields)) {
    const source = extract.sources.get(key);
    if (!source) continue;
    const { ids, headings } = source;
    if (isNumeric(field)) {
      const resolved = readers.resolve(field, source);
      const column = readNumbers(cells, source, resolved, readers.clues.get(source) ?? NO_CLUES, report);
      columns.set(key, {
        ...column,
        whole: resolved.whole,
        members: source.members && (readers.labelsOf(source) as Label[]),
      });
    } else {
      const values =
        field.type === "label"
          ? readers.labelsOf(source)
          : ids.map((id) => readWord(cells, id, field, report));
      columns.set(key, { ids, headings, values });
    }
  }
  const whole = { table, count: extract.count, columns, cells, extract };
  checkPlaceholders(whole, report);
  checkHidden(whole, report);
  checkStruck(whole, report);
  const data = mergeDuplicates(whole, report);
  shareGroupValues(data, report);
  checkBlankCosts(data, report);
  return data;
}

/**
 * The tables with each number in the unit of its column. `partial` tells that some of the model's tables were left out
 * on purpose, so that nothing follows from their absence.
 */
export function readAsWritten(
  declared: Tables,
  inputs: Inputs,
  report: Report,
  others: readonly OtherModel[] = [],
  partial = false,
  timing: Timing = {},
): Dataset {
  const shared = sharedFields(declared);
  const widened = withSharedFields(declared);
  const located = locateTables(widened, withDollarsNamed(inputs), report, shared);
  for (const [table, found] of located) located.set(table, withMerges(found, report));
  for (const found of withWholePeriods([...located.values()], timing, report))
    located.set(found.table, found);
  if (!partial) addSoleLabels(widened, located, report);
  for (const found of located.values()) checkUnused(found, declared, others, report);
  const past = [...located.values()].find(({ table, extract }) => table.forecasts && extract.count > 0);
  const { frame, located: framed } = past ? frameHistory(past, timing, report) : {};
  if (framed) located.set(framed.table, framed);
  const { domains, labelsOf } = readLabelColumns(widened, located, report, frame, timing.periodDays);

  const isGiven = (table: string, field?: string) => {
    const { count = 0, sources } = located.get(widened[table])?.extract ?? {};
    const once = shared.filter((one) => one.table === declared[table] && one.key === field);
    const inSettings = once.some(({ setting }) =>
      [...located.values()].some(({ extract }) => extract.sources.has(setting)),
    );
    return inSettings || (count > 0 && (field === undefined || sources?.has(field) === true));
  };
  const resolve = (own: NumericField, { headings }: Source) => {
    const field = own.fractions ? { ...own, whole: false } : own;
    const { without } = field;
    if (!without || isGiven(without.table, without.field)) return field;
    const fits = partial && headings.every(({ unit }) => !stateUnit(unit, field).fault);
    return fits ? field : { ...field, dimension: without.dimension };
  };
  const readers = { labelsOf, clues: gatherClues([...located.values()]), resolve };
  const tables = Object.values(widened).map((table): TableData => {
    const found = located.get(table);
    if (past && frame && found && found === framed)
      return withFrame(readTable(found, readers, report), past.extract, frame, report);
    return found
      ? readTable(found, readers, report)
      : { table, count: table.layout === "settings" ? 1 : 0, columns: new Map() };
  });
  for (const data of tables) checkListedOrder(data, domains, report);
  const dataset = { tables, domains };
  spreadAll(dataset, shared, report);
  return dataset;
}
