import { Button, mergeClasses } from "@fluentui/react-components";
import { type FormEvent, useState } from "react";
import type { Model } from "../../models/model";
import type { ItemOutlook } from "../../models/outlook";
import { named } from "../../models/shared/words";
import type { Label } from "../../tables/declaration";
import type { Solved } from "../../workbook/service-types";
import { Quiet, Row, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { askForNumber, TextField } from "../parts/text-field";
import { useServices } from "../state/services";
import { useAmend } from "../weekly/use-amend";

const PAGE_PERIODS = 6;

interface OwnFiguresProps {
  model: Model;
  solved: Solved;
  periods: readonly Label[];
  item: ItemOutlook;
  outOfDate: boolean;
}

/** The forecast of each period, to be typed over. */
export function OwnFigures({ model, solved, periods, item, outOfDate }: OwnFiguresProps) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const amending = useAmend(model);
  const before = periods.map((_, period) =>
    numbers.editable(item.own[period]?.demand ?? item.forecast[period]),
  );
  const [texts, setTexts] = useState(before);
  const { start, end, pager, turnTo } = usePage("periods", periods.length, PAGE_PERIODS);
  const figures = texts.map((text) => (text.trim() === "" ? null : (numbers.parse(text) ?? -1)));
  const changed = [...periods.keys()].filter(
    (period) => texts[period] !== before[period] && (figures[period] !== null || item.own[period]),
  );
  const isStuck = amending.busy || outOfDate || changed.length === 0;

  function submit(event: FormEvent) {
    event.preventDefault();
    const wrong = figures.findIndex((figure) => figure !== null && figure < 0);
    if (wrong >= 0) return turnTo(wrong);
    if (isStuck) return;
    const typed = new Map(changed.map((period) => [periods[period], figures[period]]));
    const subject = item.name === undefined ? "The demand" : `The demand for ${named("item", item.name)}`;
    amending.run(() => service.overrideForecast(solved, item.name, typed), {
      said: `${subject} is changed.`,
    });
  }

  return (
    <form className={layout.stack} aria-label="Your own figures" onSubmit={submit}>
      <Quiet>Type over a period where you know better. Empty a box to go back to the forecast.</Quiet>
      <div className={mergeClasses(layout.fields, layout.shortFields)}>
        {periods.slice(start, end).map((label, place) => {
          const period = start + place;
          return (
            <TextField
              key={period}
              label={numbers.show(named("Period", label), "period")}
              hint={
                item.own[period] ? `Forecast ${numbers.show(item.forecast[period], "quantity")}` : undefined
              }
              text={texts[period]}
              fault={(figures[period] ?? 0) < 0 ? askForNumber(numbers) : undefined}
              onType={(text) => setTexts(texts.map((each, other) => (other === period ? text : each)))}
            />
          );
        })}
      </div>
      {pager}
      <Row>
        <Button type="submit" disabledFocusable={isStuck}>
          Use my figures and solve
        </Button>
      </Row>
      <Messages messages={amending.faults} urgent />
    </form>
  );
}
