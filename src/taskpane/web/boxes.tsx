import { type FormEvent, useCallback, useState } from "react";
import { formatAddress, parseAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { messagesOf, Refusal } from "../../tables/message";
import { sameName } from "../../tables/names";
import { TextField } from "../parts/text-field";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";
import { editableText, typedValue } from "./cell-text";
import type { WebWorkbook } from "./web-workbook";

interface EntryProps {
  label: string;
  /** Until it is known, nothing can be typed: it would be mixed with the text that then arrives. */
  text: string | undefined;
  /** What is typed is dropped when this changes. */
  subject: string;
  onEnter: (text: string) => Promise<void>;
}

/** A box whose text takes effect on Enter, like Excel's name box and formula bar. */
function Entry({ label, text, subject, onEnter }: EntryProps) {
  const [typed, setTyped] = useState<{ subject: string; text: string; fault?: string }>();
  const draft = typed?.subject === subject ? typed : undefined;

  function enter(event: FormEvent) {
    event.preventDefault();
    if (!draft) return;
    onEnter(draft.text).then(
      () => setTyped((latest) => (latest === draft ? undefined : latest)),
      (thrown) => setTyped({ ...draft, fault: messagesOf(thrown)[0].text }),
    );
  }

  return (
    <form onSubmit={enter}>
      <TextField
        label={label}
        text={draft?.text ?? text ?? ""}
        readOnly={text === undefined}
        hint={draft && !draft.fault ? "Press Enter." : undefined}
        fault={draft?.fault}
        onType={(text) => setTyped({ subject, text })}
      />
    </form>
  );
}

interface BoxProps {
  workbook: WebWorkbook;
  selected: Area;
}

export function AddressBox({ workbook, selected, sheets }: BoxProps & { sheets: readonly string[] }) {
  const address = formatAddress(selected);
  const prefix = address.slice(0, address.lastIndexOf("!") + 1);

  async function go(text: string) {
    const area = parseAddress(text.includes("!") ? text : prefix + text.trim());
    if (!area) throw new Refusal("Type an address, such as A1:F20 or A:F.");
    const sheet =
      sheets.find((name) => name === area.sheet) ?? sheets.find((name) => sameName(name, area.sheet));
    if (sheet === undefined) throw new Refusal(`There is no sheet called “${area.sheet}”.`);
    workbook.select({ ...area, sheet });
  }

  return <Entry label="Selection" subject={address} text={address.slice(prefix.length)} onEnter={go} />;
}

export function CellBox({ workbook, selected: { sheet, row, column } }: BoxProps) {
  const { numbers, refresh } = useServices();
  const { value: text } = useQuery(
    useCallback(async () => {
      const [block] = await workbook.read([{ sheet, row, column, rows: 1, columns: 1 }], { formats: true });
      return editableText(block, row, column, numbers);
    }, [column, numbers, row, sheet, workbook]),
  );

  async function write(typed: string) {
    await workbook.type({ sheet, row, column }, [[typedValue(typed, numbers)]]);
    refresh();
  }

  return (
    <Entry label="Cell value" subject={formatAddress({ sheet, row, column })} text={text} onEnter={write} />
  );
}
