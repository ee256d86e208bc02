import { mergeClasses } from "@fluentui/react-components";
import type { Condition } from "../../tables/change";
import type { Label, TableDescription } from "../../tables/declaration";
import { sameName } from "../../tables/names";
import { useLayout } from "../parts/layout";
import { namedOptions, Pick } from "../parts/pick";
import { firstTarget, inputOf, tableOf, type Target } from "./target";

interface TargetFieldsProps {
  /** Each has at least one input. */
  tables: readonly TableDescription[];
  target: Target;
  onChange: (target: Target) => void;
}

/** Pick lists for a table, one of its inputs, and the rows to change. */
export function TargetFields({ tables, target, onChange }: TargetFieldsProps) {
  const layout = useLayout();
  const table = tableOf(tables, target);
  const conditionOn = (field: string) => target.where.find((condition) => sameName(condition.field, field));
  // A condition that was typed in the sheet gets a list too, so that it is seen and can be removed.
  const keys = [
    ...(table?.keys ?? []),
    ...target.where
      .filter((condition) => !table?.keys.some(({ field }) => conditionOn(field) === condition))
      .map(({ field }) => ({ field, values: [] })),
  ];

  function narrow(field: string, value: Label | undefined) {
    const others = target.where.filter((condition) => condition !== conditionOn(field));
    const where: Condition[] = value === undefined ? others : [...others, { field, value }];
    onChange({ table: target.table, field: target.field, where });
  }

  return (
    <>
      <div className={layout.fields}>
        <Pick
          label="Table"
          options={namedOptions(tables.map((each) => each.table))}
          value={table?.table ?? target.table}
          onPick={(name) =>
            tables.filter((each) => each.table === name).forEach((each) => onChange(firstTarget(each)))
          }
        />
        <Pick
          label="Input"
          options={namedOptions(table?.inputs.map(({ field }) => field) ?? [])}
          value={inputOf(tables, target)?.field ?? target.field}
          onPick={(field) => onChange({ table: target.table, field, where: target.where })}
        />
      </div>
      {keys.length > 0 && (
        <div className={mergeClasses(layout.fields, layout.pairedFields)}>
          {keys.map(({ field, values }, index) => {
            const wanted = conditionOn(field)?.value;
            return (
              <Pick<Label | undefined>
                key={index}
                label={field}
                options={[
                  { label: "All", value: undefined },
                  ...values.map((value) => ({ label: String(value), value })),
                ]}
                value={
                  values.find((value) => wanted !== undefined && String(value) === String(wanted)) ?? wanted
                }
                onPick={(value) => narrow(field, value)}
              />
            );
          })}
        </div>
      )}
    </>
  );
}
