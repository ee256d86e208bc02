import { isBlank } from "../cells/cells";
import type { Field, Table, Tables } from "../declaration";
import type { Inputs } from "../grid";
import { once } from "../once";

export const historyOf = (declared: Tables): Table | undefined =>
  Object.values(declared).find(({ forecasts }) => forecasts !== undefined);

/** The history sets the periods, so the table that it forecasts only names some of them, to overrule the forecast. */
function overriding(table: Table): Table {
  const entries = Object.entries(table.fields);
  const fields = entries.map(([key, field]): [string, Field] => [
    key,
    field.type === "label" && field.period ? { ...field, defines: false, outside: true } : field,
  ]);
  const [field] = entries.find(([, { type }]) => type === "number") ?? entries[0];
  return {
    ...table,
    optional: true,
    fields: Object.fromEntries(fields),
    matrix: { field, blank: "that the forecast stands" },
  };
}

const withOverrides = once((declared: Tables): Tables => {
  const history = historyOf(declared);
  return Object.fromEntries(
    Object.entries(declared).map(([key, table]) => [
      key,
      table === history
        ? { ...table, optional: false }
        : table.name === history?.forecasts
          ? overriding(table)
          : table,
    ]),
  );
});

/** Headers alone, as a template leaves them, are no history where there is a demand. */
export function hasHistory(declared: Tables, inputs: Inputs): boolean {
  const { name = "", forecasts = "" } = historyOf(declared) ?? {};
  let wanted = inputs[forecasts] ? 2 : 1;
  return inputs[name]?.cells.some((line) => !line.every(isBlank) && --wanted === 0) ?? false;
}

/** The tables as they are read from these inputs. */
export const besideHistory = (declared: Tables, inputs: Inputs): Tables =>
  hasHistory(declared, inputs) ? withOverrides(declared) : declared;
