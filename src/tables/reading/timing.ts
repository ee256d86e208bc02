import type { Change } from "../change";
import { placeOf } from "../dataset";
import type { Label, Tables } from "../declaration";
import type { Inputs } from "../grid";
import type { Timing } from "../history/types";
import { sameName } from "../names";
import { Report } from "../report";
import { applyChanges } from "../scenarios/apply-changes";
import { convertColumn } from "../units/convert";
import { WorkingUnits } from "../units/working";
import { readAsWritten } from "./as-written";

/** Reads the settings ahead of the other tables. Their faults are reported when they are read with those. */
export function timingOf(declared: Tables, inputs: Inputs, changes: readonly Change[] = []): Timing {
  const table = Object.values(declared).find(({ layout }) => layout === "settings");
  if (!table || !("periodLength" in table.fields)) return {};
  const unheard = new Report();
  const dataset = readAsWritten({ table }, { [table.name]: inputs[table.name] }, unheard);
  const own = changes.filter((change) => sameName(change.table, table.name));
  applyChanges(dataset, own, [], unheard);
  const [settings] = dataset.tables;
  convertColumn(settings, "periodLength", { working: new WorkingUnits([]), asksHours: false }, unheard);
  return {
    periodDays: Number(settings.columns.get("periodLength")?.values[0]) || undefined,
    planFrom: settings.columns.get("planFrom")?.values[0] as Label | undefined,
    at: (setting) => placeOf(settings, setting, 0),
  };
}
