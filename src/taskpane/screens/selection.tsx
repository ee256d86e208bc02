import { Button, mergeClasses, Spinner } from "@fluentui/react-components";
import { useCallback, useState } from "react";
import type { Model } from "../../models/model";
import { formatAddress } from "../../tables/address";
import type { TableDescription } from "../../tables/declaration";
import type { Area, Grid } from "../../tables/grid";
import { Quiet, Row, Screen, Section, Stack, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { namedOptions, Pick } from "../parts/pick";
import { ViewTable } from "../table/view-table";
import { aboutTable } from "../plan/about-table";
import { useEdit, useQuery } from "../state/requests";
import { useServices } from "../state/services";

type Assigned = NonNullable<Grid["assigned"]>;

const PAGE_HEADERS = 10;

interface SelectionProps {
  model: Model;
  table: string;
  onClose: () => void;
}

interface HeadersProps {
  description: TableDescription;
  assigned: Assigned;
  onAssign: (assigned: Assigned) => void;
}

function UnknownHeaders({ description: { fields, unused }, assigned, onAssign }: HeadersProps) {
  const choices = new Map(assigned);
  const taken = fields.flatMap(({ header }) => (header !== undefined && choices.has(header) ? [header] : []));
  const headers = [...new Set([...taken, ...unused])].sort();
  const { start, end, pager } = usePage("headers", headers.length, PAGE_HEADERS);
  if (headers.length === 0) return null;

  const assign = (header: string, field: string) => {
    const others = assigned.filter((pair) => pair[0] !== header && pair[1] !== field);
    onAssign(field ? [...others, [header, field]] : others);
  };
  return (
    <Section title="Other headers" about="Say what each one holds. Your choice is kept in the workbook.">
      {headers.slice(start, end).map((header) => (
        <Pick
          key={header}
          label={header}
          options={[{ label: "Not used", value: "" }, ...namedOptions(fields.map(({ field }) => field))]}
          value={choices.get(header) ?? ""}
          onPick={(field) => assign(header, field)}
        />
      ))}
      {pager}
    </Section>
  );
}

function Preview({ model, table, area, kept, onClose }: SelectionProps & { area: Area; kept: Assigned }) {
  const layout = useLayout();
  const { service } = useServices();
  const [assigned, setAssigned] = useState(kept);
  const naming = useEdit();
  const preview = useQuery(
    useCallback(
      () => service.previewTable(model, table, area, assigned),
      [service, model, table, area, assigned],
    ),
    { keepLast: true },
  );
  const name = async () => {
    await service.nameTable(table, area, assigned);
    onClose();
  };

  if (!preview.value) {
    return preview.faults.length > 0 ? (
      <Messages messages={preview.faults} urgent />
    ) : (
      <Spinner label="Reading…" />
    );
  }
  const { description, messages } = preview.value;
  const mapping = {
    name: "mapping",
    title: "Fields and their headers",
    columns: ["Field", "Your header"].map((header) => ({ header, format: "text" as const })),
    rows: description.fields.map(({ field, header, optional }) => [
      field,
      header ?? (optional ? "– (optional)" : "Not found"),
    ]),
  };
  return (
    <div className={layout.page}>
      <Section title="How it is read">
        <ViewTable view={mapping} />
      </Section>
      <UnknownHeaders description={description} assigned={assigned} onAssign={setAssigned} />
      <Stack>
        <Messages messages={[...preview.faults, ...messages]} />
        <Row>
          <Button appearance="primary" disabledFocusable={naming.busy} onClick={() => naming.run(name)}>
            Use as {table}
          </Button>
          <Button onClick={onClose}>Cancel</Button>
        </Row>
        <Messages messages={naming.messages} urgent />
      </Stack>
    </div>
  );
}

/** Shows how the selected cells would be read as a table, before they are given its name. */
export function SelectionScreen({ model, table, onClose }: SelectionProps) {
  const layout = useLayout();
  const { service, workbook } = useServices();
  const [attempt, setAttempt] = useState(0);
  const selected = useQuery(
    useCallback(async () => {
      const area = await workbook.selection?.();
      // A broken name is often the very reason to choose other cells.
      const inputs = await service.inputs(model).catch(() => undefined);
      return area && { attempt, area, kept: inputs?.[table]?.assigned ?? [] };
    }, [attempt, service, model, table, workbook]),
    { once: true },
  );

  return (
    <Screen title={`Choose ${table}`} back={{ label: `Back to ${model.title}`, go: onClose }}>
      <Quiet>{aboutTable(model, table)} Select its cells, with their headers.</Quiet>
      <div className={mergeClasses(layout.row, layout.spread)}>
        <span className={layout.strong}>{selected.value && formatAddress(selected.value.area)}</span>
        <Button size="small" onClick={() => setAttempt(attempt + 1)}>
          Take the new selection
        </Button>
      </div>
      <Messages messages={selected.faults} urgent />
      {selected.value && (
        <Preview
          model={model}
          table={table}
          area={selected.value.area}
          kept={selected.value.kept}
          onClose={onClose}
        />
      )}
    </Screen>
  );
}
