import { Button, mergeClasses } from "@fluentui/react-components";
import { type FormEvent, useCallback, useState } from "react";
import type { Model } from "../../models/model";
import type { Shown, View } from "../../models/presentation";
import type { Result } from "../../planning/types";
import type { Label } from "../../tables/declaration";
import type { Entry } from "../../tables/writing/entries";
import { PinFilled, PinRegular } from "../icons";
import type { Numbers } from "../numbers";
import { Quiet, Row, Section, useLayout } from "../parts/layout";
import { CellLink, Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { askForNumber, TextField } from "../parts/text-field";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";
import type { RowAction } from "../table/view-table";
import { decisionsIn } from "./decision-rows";
import { useAmend } from "./use-amend";

const PAGE_ENTRIES = 8;

/** `Meadow Farm, Period 3`: a bare number needs its noun. */
function nameOf(labels: readonly (readonly [field: string, label: Label])[], numbers: Numbers): string {
  return labels
    .filter(([, label]) => label !== "")
    .map(([field, label]) =>
      typeof label === "number" ? `${field} ${label}` : numbers.show(label, "period"),
    )
    .join(", ");
}

export function useFixedRows(model: Model): readonly Entry[] {
  const { service } = useServices();
  return useQuery(useCallback(() => service.fixedRows(model), [service, model])).value ?? [];
}

interface KeepFormProps {
  model: Model;
  decisions: View;
  row: readonly Shown[];
  name: string;
  kept?: Entry;
}

function KeepForm({ model, decisions: { columns }, row, name, kept }: KeepFormProps) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const amending = useAmend(model);
  const planned = Number(row.at(-1));
  const { header, format } = columns[columns.length - 1];
  const shown = numbers.show(planned, format);
  const [text, setText] = useState(shown);
  // What is shown may be rounded, and Keep means the plan's own number.
  const typed = text === shown ? planned : numbers.parse(text);
  const mayBeZero = Object.values(model.tables.fixed.fields).every(
    (field) => field.type !== "number" || !field.positive,
  );

  function fix(value: number) {
    const said = value === 0 ? `Forbidden: ${name}.` : `Kept at ${numbers.show(value, format)}: ${name}.`;
    amending.run(() => service.fix(model, { columns, rows: [[...row.slice(0, -1), value]] }), { said });
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    if (typed !== undefined && !amending.busy) fix(typed);
  }

  return (
    <form className={layout.stack} aria-label={name} onSubmit={submit}>
      <TextField
        label={header}
        text={text}
        onType={setText}
        autoFocus
        fault={typed === undefined ? askForNumber(numbers) : undefined}
        hint="The rest is planned around it."
      />
      <Row>
        <Button type="submit" appearance="primary" disabledFocusable={amending.busy}>
          {typed === planned ? "Keep this" : "Change"}
        </Button>
        {mayBeZero && (
          <Button disabledFocusable={amending.busy} onClick={() => fix(0)}>
            Forbid
          </Button>
        )}
        {kept && (
          <Button
            disabledFocusable={amending.busy}
            onClick={() =>
              amending.run(() => service.release(model, [kept.cell]), { said: `Released: ${name}.` })
            }
          >
            Release
          </Button>
        )}
      </Row>
      <Messages messages={amending.faults} urgent />
    </form>
  );
}

/** The button on each row of a view that keeps, changes or forbids its decision. */
export function keepActions(
  model: Model,
  view: View,
  decisions: View,
  fixed: readonly Entry[],
  numbers: Numbers,
) {
  const decisionAt = decisionsIn(view, decisions);
  if (!decisionAt) return undefined;
  return (index: number): RowAction | undefined => {
    const row = decisionAt(index);
    if (!row) return undefined;
    const labels = row
      .slice(0, -1)
      .map((label, column) => [decisions.columns[column].header, label] as const);
    const kept = fixed.find((entry) =>
      labels.every(([field, label]) => (entry.labels[field] ?? label) === label),
    );
    const name = nameOf(labels, numbers);
    return {
      label: `${kept ? "Kept" : "Keep or change"}: ${name}`,
      icon: kept ? <PinFilled /> : <PinRegular />,
      panel: <KeepForm model={model} decisions={decisions} row={row} name={name} kept={kept} />,
    };
  };
}

/** The fixed decisions, first those that leave no plan. */
export function KeptDecisions({
  model,
  result,
  fixed,
}: {
  model: Model;
  result: Result;
  fixed: readonly Entry[];
}) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const amending = useAmend(model);
  const { start, end, pager } = usePage("decisions", fixed.length, PAGE_ENTRIES);
  if (fixed.length === 0) return null;

  const errors = result.messages.filter(({ severity }) => severity === "error");
  const blamed = fixed.filter(({ cells }) => errors.some(({ cell = "" }) => cells.includes(cell)));
  const nameFor = ({ labels }: Entry) => nameOf(Object.entries(labels), numbers);
  const release = (entries: readonly Entry[]) =>
    amending.run(
      () =>
        service.release(
          model,
          entries.map(({ cell }) => cell),
        ),
      {
        said:
          entries.length === 1
            ? `Released: ${nameFor(entries[0])}.`
            : `Released ${entries.length} decisions.`,
      },
    );

  return (
    <Section title="Decisions you keep">
      {blamed.length > 0 && (
        <Row>
          <Button appearance="primary" disabledFocusable={amending.busy} onClick={() => release(blamed)}>
            Release {blamed.length === 1 ? "the one" : `the ${blamed.length}`} in the way
          </Button>
        </Row>
      )}
      <ul className={layout.list}>
        {[...blamed, ...fixed.filter((entry) => !blamed.includes(entry))].slice(start, end).map((entry) => (
          <li key={entry.cell} className={mergeClasses(layout.item, layout.spread)}>
            <div className={layout.tight}>
              <CellLink address={entry.cell} label={nameFor(entry)} />
              <Quiet>
                {entry.value === 0 ? "Forbidden" : `${entry.header}: ${numbers.show(entry.value, "precise")}`}
                {blamed.includes(entry) && ". In the way of a plan."}
              </Quiet>
            </div>
            <Button
              size="small"
              className={layout.fixed}
              aria-label={`Release ${nameFor(entry)}`}
              disabledFocusable={amending.busy}
              onClick={() => release([entry])}
            >
              Release
            </Button>
          </li>
        ))}
      </ul>
      {pager}
      {fixed.length > 1 && (
        <Row>
          <Button size="small" disabledFocusable={amending.busy} onClick={() => release(fixed)}>
            Release all
          </Button>
        </Row>
      )}
      <Messages messages={amending.faults} urgent />
    </Section>
  );
}
