import { Button } from "@fluentui/react-components";
import { type FormEvent, useState } from "react";
import type { Model } from "../../models/model";
import type { Format, Shown } from "../../models/presentation";
import type { NextPeriod as Next } from "../../models/routine";
import { withUnit } from "../../models/shared/amounts";
import { counted, named } from "../../models/shared/words";
import type { Solved } from "../../workbook/service-types";
import { MovingOn } from "../forecast/moving-on";
import { Quiet, Row, useLayout } from "../parts/layout";
import { Messages, Notice } from "../parts/messages";
import { usePage } from "../parts/pager";
import { askForNumber, TextField } from "../parts/text-field";
import { useSentence, useServices } from "../state/services";
import { useAmend } from "./use-amend";

const PAGE_BATCHES = 10;

interface NextPeriodProps {
  model: Model;
  solved: Solved;
  next?: Next;
  /** How many lines are due now, and not placed. */
  unplaced: number;
  outOfDate: boolean;
}

function StockCount({
  model,
  solved,
  next,
  unplaced,
  outOfDate,
  onClose,
}: NextPeriodProps & { next: Next; onClose: () => void }) {
  const layout = useLayout();
  const say = useSentence();
  const { service, numbers } = useServices();
  const amending = useAmend(model);
  const { columns, rows } = next.stock.view;
  const at = columns.findIndex(({ weight }) => weight === "decision");
  const [texts, setTexts] = useState(rows.map((row) => numbers.editable(Number(row[at]))));
  const { start, end, pager, turnTo } = usePage("batches", rows.length, PAGE_BATCHES);
  const counts = texts.map((text) => numbers.parse(text) ?? -1);
  const period = numbers.show(named("period", next.period), "period");

  const cellsOf = (row: readonly Shown[], wanted: Format) =>
    columns.flatMap(({ header, format }, column) =>
      format === wanted && row[column] !== "" ? { header, text: numbers.show(row[column], format) } : [],
    );
  const nameOf = (row: readonly Shown[], line: number) =>
    withUnit(
      cellsOf(row, "text")
        .map(({ text }) => text)
        .join(", ") || "Stock",
      next.stock.units[line],
    );
  const datesOf = (row: readonly Shown[]) =>
    cellsOf(row, "period")
      .map(({ header, text }) => `${header} ${text}`)
      .join(", ");

  function submit(event: FormEvent) {
    event.preventDefault();
    const wrong = counts.findIndex((count) => count < 0);
    if (wrong >= 0) turnTo(wrong);
    else if (!amending.busy && !outOfDate)
      amending.run(() => service.nextPeriod(solved, counts), { said: `The plan now starts with ${period}.` });
  }

  return (
    <form className={layout.card} aria-label="Next period" onSubmit={submit}>
      <span className={layout.strong}>Stock at the start of {period}</span>
      {unplaced > 0 && (
        <Notice severity="warning">
          {counted(unplaced, "order line")} due now {unplaced === 1 ? "is" : "are"} not placed, and so not
          counted here or in the next plan. If you sent {unplaced === 1 ? "it" : "them"}, press Place these
          orders first.
        </Notice>
      )}
      <Quiet>This should be left if demand was as forecast. Correct it against your count.</Quiet>
      {rows.slice(start, end).map((row, place) => {
        const line = start + place;
        return (
          <TextField
            key={line}
            label={nameOf(row, line)}
            hint={datesOf(row)}
            text={texts[line]}
            autoFocus={place === 0}
            fault={counts[line] < 0 ? askForNumber(numbers) : undefined}
            onType={(text) => setTexts(texts.map((each, other) => (other === line ? text : each)))}
          />
        );
      })}
      {pager}
      {next.effects.map((effect) => (
        <Quiet key={effect}>{say(effect)}</Quiet>
      ))}
      <Quiet>Your inputs are saved first.</Quiet>
      <Row>
        <Button type="submit" appearance="primary" disabledFocusable={amending.busy || outOfDate}>
          Move on and solve
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </Row>
      <Messages messages={amending.faults} urgent />
    </form>
  );
}

export function NextPeriod(props: NextPeriodProps) {
  const [open, setOpen] = useState(false);
  const { next, unplaced, outOfDate } = props;
  if (props.solved.result.outlook?.followsHistory) return <MovingOn {...props} />;
  if (!next) return <Quiet>This is the last period of the forecast. Add later ones to move on.</Quiet>;
  if (open) return <StockCount {...props} next={next} onClose={() => setOpen(false)} />;
  return (
    <Row>
      <Button
        appearance={unplaced === 0 ? "primary" : "secondary"}
        disabledFocusable={outOfDate}
        onClick={() => setOpen(true)}
      >
        Next period
      </Button>
    </Row>
  );
}
