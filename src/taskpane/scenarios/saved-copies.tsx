import { Button } from "@fluentui/react-components";
import { type FormEvent, useState } from "react";
import type { Model } from "../../models/model";
import { type Message, Refusal } from "../../tables/message";
import type { SavedInputs, Variant } from "../../workbook/service-types";
import { Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { TextField } from "../parts/text-field";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";
import { VariantRow } from "./variant-row";

interface SavedCopiesProps {
  model: Model;
  copies: readonly SavedInputs[];
  faults: readonly Message[];
  onSolve: (variant: Variant) => void;
}

export function SavedCopies({ model, copies, faults, onSolve }: SavedCopiesProps) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const [newName, setNewName] = useState("");
  const editing = useEdit();
  const when = (iso: string) =>
    new Date(iso).toLocaleString(numbers.locale, { dateStyle: "medium", timeStyle: "short" });

  function save(event: FormEvent) {
    event.preventDefault();
    if (editing.busy) return;
    editing.run(async () => {
      if (!newName.trim()) throw new Refusal("Give the copy a name, such as “March plan”.");
      await service.saveInputs(model, newName.trim());
      setNewName("");
    });
  }

  return (
    <Section title="Saved inputs" about="A dated copy of this model’s tables, kept in the workbook.">
      {copies.length > 0 && (
        <ul className={layout.list}>
          {copies.map(({ name, savedAt }) => (
            <VariantRow
              key={name}
              name={name}
              detail={`Saved ${when(savedAt)}`}
              actions={{
                Solve: () => onSolve({ kind: "saved", name }),
                Restore: () => editing.run(() => service.restoreInputs(model, name)),
              }}
              busy={editing.busy}
              onDelete={() => editing.run(() => service.deleteSavedInputs(model, name))}
            />
          ))}
        </ul>
      )}
      <form className={layout.stack} onSubmit={save}>
        <TextField label="Name for the copy" text={newName} onType={setNewName} />
        <Row>
          <Button type="submit">Save current inputs</Button>
        </Row>
      </form>
      <Messages messages={editing.messages.length > 0 ? editing.messages : faults} urgent />
    </Section>
  );
}
