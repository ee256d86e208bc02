import { Button, mergeClasses } from "@fluentui/react-components";
import { type FormEvent, useState } from "react";
import type { Model, Sweep } from "../../models/model";
import type { TableDescription } from "../../tables/declaration";
import { AddRegular, DismissRegular } from "../icons";
import { Quiet, Row, useLayout } from "../parts/layout";
import { Pick } from "../parts/pick";
import { askForNumber, TextField } from "../parts/text-field";
import { OPERATION_OPTIONS } from "../scenarios/rule";
import { firstTarget, inputOf, type Target, unitHint } from "../scenarios/target";
import { TargetFields } from "../scenarios/target-fields";
import { useServices } from "../state/services";
import { axisOf, countOf, MOST_VALUES, type Range, suggestRange } from "./range";

interface FormProps {
  model: Model;
  /** At least one, each with an input, and every input a number. */
  tables: readonly TableDescription[];
}

interface RangeProps extends FormProps {
  range: Range;
  tried: boolean;
  onChange: (range: Range) => void;
}

function RangeFields({ model, tables, range, tried, onChange }: RangeProps) {
  const layout = useLayout();
  const { numbers } = useServices();
  const hint =
    range.operation === "multiply"
      ? "Factors: 1 leaves it as it is."
      : unitHint(model, range, inputOf(tables, range));
  const end = (label: string, key: "from" | "to") => (
    <TextField
      label={label}
      text={range[key]}
      fault={tried && numbers.parse(range[key]) === undefined ? askForNumber(numbers) : undefined}
      onType={(text) => onChange({ ...range, [key]: text })}
    />
  );
  const aim = (target: Target) =>
    onChange(
      target.table === range.table && target.field === range.field
        ? { ...range, ...target }
        : suggestRange(target, inputOf(tables, target), numbers),
    );
  return (
    <>
      <TargetFields tables={tables} target={range} onChange={aim} />
      <Pick
        label="Operation"
        options={OPERATION_OPTIONS}
        value={range.operation}
        onPick={(operation) => onChange(suggestRange(range, inputOf(tables, range), numbers, operation))}
      />
      <div className={mergeClasses(layout.fields, layout.shortFields)}>
        {end("From", "from")}
        {end("To", "to")}
        <TextField
          label="Points"
          text={range.count}
          fault={tried && countOf(range, numbers) === undefined ? `From 2 to ${MOST_VALUES}.` : undefined}
          onType={(count) => onChange({ ...range, count })}
        />
      </div>
      {hint && <Quiet>{hint}</Quiet>}
    </>
  );
}

export function SweepForm({
  model,
  tables,
  busy,
  onRun,
}: FormProps & { busy: boolean; onRun: (sweep: Sweep) => void }) {
  const layout = useLayout();
  const { numbers } = useServices();
  const [tried, setTried] = useState(false);
  const suggest = (place: number) => {
    const [table] = tables;
    const input = table.inputs.at(place) ?? table.inputs[0];
    return suggestRange({ ...firstTarget(table), field: input.field }, input, numbers);
  };
  const [ranges, setRanges] = useState(() => [suggest(0)]);

  function run(event: FormEvent) {
    event.preventDefault();
    setTried(true);
    const axes = ranges.flatMap((range) => axisOf(range, inputOf(tables, range), numbers) ?? []);
    if (busy || axes.length < ranges.length) return;
    const name = axes.map(({ field }) => field).join(" and ");
    onRun({ name, axes: axes.length === 1 ? [axes[0]] : [axes[0], axes[1]] });
  }

  return (
    <form className={layout.stack} onSubmit={run}>
      {ranges.map((range, index) => {
        const title = index === 0 ? "First input" : "Second input";
        return (
          <div key={title} role="group" aria-label={title} className={layout.card}>
            {index > 0 && (
              <div className={layout.spread}>
                <span className={layout.strong}>One line for each value of</span>
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<DismissRegular />}
                  aria-label="Remove the second input"
                  onClick={() => setRanges(ranges.slice(0, 1))}
                />
              </div>
            )}
            <RangeFields
              model={model}
              tables={tables}
              range={range}
              tried={tried}
              onChange={(changed) => setRanges(ranges.map((each) => (each === range ? changed : each)))}
            />
          </div>
        );
      })}
      <Row>
        <Button type="submit" appearance="primary" disabledFocusable={busy}>
          Run sweep
        </Button>
        {ranges.length === 1 && (
          <Button icon={<AddRegular />} onClick={() => setRanges([...ranges, suggest(1)])}>
            Second input
          </Button>
        )}
      </Row>
    </form>
  );
}
