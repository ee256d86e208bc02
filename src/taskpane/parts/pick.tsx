import { Field, makeStyles, Select } from "@fluentui/react-components";

const useStyles = makeStyles({
  field: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
});

export interface Option<Value> {
  readonly label: string;
  readonly value: Value;
}

interface PickProps<Value> {
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onPick: (value: Value) => void;
}

export const namedOptions = <Value extends string>(names: readonly Value[]): Option<Value>[] =>
  names.map((name) => ({ label: name, value: name }));

/** A value that is not among the options is shown as one more, so that the list never misstates it. */
export function Pick<Value>({ label, options, value, onPick }: PickProps<Value>) {
  const styles = useStyles();
  const known = options.some((option) => option.value === value);
  const all = known ? options : [...options, { label: String(value), value }];
  return (
    <Field label={label} className={styles.field}>
      <Select
        select={{ className: styles.select }}
        value={all.findIndex((option) => option.value === value)}
        onChange={(_, data) => onPick(all[Number(data.value)].value)}
      >
        {all.map((option, index) => (
          <option key={index} value={index}>
            {option.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
