import { useState } from "react";
import type { Field } from "../../tables/declaration";
import { givenFor, withGiven, type Mapping, type TableMapping } from "../../workbook/mapping/mapping";
import { isAsked, openFields } from "../../workbook/mapping/questions";
import { plainAbout } from "../../workbook/table-words";
import type { Numbers } from "../numbers";
import { useLayout } from "../parts/layout";
import { namedOptions, Pick } from "../parts/pick";
import { TextField } from "../parts/text-field";
import { useServices } from "../state/services";

interface GivenProps {
  mapping: Mapping;
  entry: TableMapping;
  onChange: (entry: TableMapping) => void;
}

/** `3 weeks` is a number and its unit. Anything else goes to the reader as it was typed, to be read or refused. */
function valueAndUnit(text: string, field: Field, numbers: Numbers): [string | number, string?] {
  const [, figures = "", unit] = /^([^\p{L}\p{Sc}/]*)(.*)$/su.exec(text.trim()) ?? [];
  const value = field.type === "number" ? numbers.parse(figures) : undefined;
  return value === undefined ? [text.trim()] : [value, unit];
}

function Question({ entry, field, onChange }: Omit<GivenProps, "mapping"> & { field: Field }) {
  const { numbers } = useServices();
  const { value = "", unit = "" } = givenFor(entry, field) ?? {};
  const [text, setText] = useState(
    `${typeof value === "number" ? numbers.editable(value) : value} ${unit}`.trim(),
  );
  const options = field.type === "choice" ? field.options : field.type === "flag" ? ["yes", "no"] : undefined;
  if (options) {
    const all = [{ label: "Not set", value: "" }, ...namedOptions(options)];
    return (
      <Pick
        label={field.name}
        options={all}
        value={String(value)}
        onPick={(picked) => onChange(withGiven(entry, field, picked))}
      />
    );
  }
  const otherwise = field.otherwise ? ` If left empty: ${field.otherwise.replaceAll("`", "")}.` : "";
  return (
    <TextField
      label={field.name}
      hint={plainAbout(field) + otherwise}
      text={text}
      onType={(typed) => {
        setText(typed);
        onChange(withGiven(entry, field, ...valueAndUnit(typed, field, numbers)));
      }}
    />
  );
}

/** Asks for the values that no cell gives, once for all rows. */
export function GivenValues({ mapping, entry, onChange }: GivenProps) {
  const layout = useLayout();
  // A value that is being retyped keeps its box.
  const [added, setAdded] = useState(() =>
    Object.values(entry.table.fields).filter((field) => givenFor(entry, field)),
  );
  const open = openFields(mapping, entry);
  const asked = open.filter((field) => added.includes(field) || isAsked(mapping, entry, field));
  const more = open.filter((field) => !asked.includes(field));
  return (
    <>
      {asked.length > 0 && (
        <p className={layout.text}>
          Not in your sheets. Type one value for all rows, with its unit if you like.
        </p>
      )}
      {asked.map((field) => (
        <Question key={field.name} entry={entry} field={field} onChange={onChange} />
      ))}
      {more.length > 0 && (
        <Pick<Field | undefined>
          label="Add a value for all rows"
          options={[
            { label: "Choose…", value: undefined },
            ...more.map((field) => ({ label: field.name, value: field })),
          ]}
          value={undefined}
          onPick={(field) => field && setAdded([...added, field])}
        />
      )}
    </>
  );
}
