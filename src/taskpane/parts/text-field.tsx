import { Field, Input, makeStyles } from "@fluentui/react-components";
import type { Numbers } from "../numbers";

const useStyles = makeStyles({ input: { minWidth: 0, "& > input": { width: "100%" } } });

export const askForNumber = (numbers: Numbers) => `Type a number, such as ${numbers.editable(1250.5)}.`;

interface TextFieldProps {
  label: string;
  text: string;
  hint?: string;
  fault?: string;
  autoFocus?: boolean;
  readOnly?: boolean;
  onType: (text: string) => void;
}

/** Numbers are typed here too: the browser's own number box reads them in its locale, and not in Excel's. */
export function TextField({ label, text, hint, fault, autoFocus, readOnly, onType }: TextFieldProps) {
  return (
    <Field label={label} hint={hint || undefined} validationMessage={fault}>
      <Input
        className={useStyles().input}
        autoComplete="off"
        autoFocus={autoFocus}
        readOnly={readOnly}
        value={text}
        onChange={(_, data) => onType(data.value)}
      />
    </Field>
  );
}
