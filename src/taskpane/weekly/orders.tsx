import { Button, Checkbox, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState } from "react";
import type { Model } from "../../models/model";
import type { OrderLine, Routine } from "../../models/routine";
import { sum } from "../../models/shared/numbers";
import { counted, named } from "../../models/shared/words";
import { packsText, valueOf } from "../../planning/orders";
import { money } from "../../planning/result";
import type { Solved } from "../../workbook/service-types";
import { Quiet, Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { useSentence, useServices } from "../state/services";
import { NextPeriod } from "./next-period";
import { SendOrders } from "./send-orders";
import { useAmend } from "./use-amend";

const PAGE_LINES = 10;

const useStyles = makeStyles({
  line: { padding: 0 },
  box: {
    display: "flex",
    maxWidth: "none",
    marginLeft: "-8px",
    "& > label": { flexGrow: 1, minWidth: 0, paddingRight: 0 },
  },
});

interface LineProps {
  line: OrderLine;
  currency?: string;
  ticked: boolean;
  onTick: (ticked: boolean) => void;
}

function Line({ line, currency, ticked, onTick }: LineProps) {
  const styles = useStyles();
  const layout = useLayout();
  const say = useSentence();
  const { numbers } = useServices();
  const { supplier, item, quantity, unit, arrives, orderIn, due } = line;
  const period = (label: OrderLine["arrives"]) => numbers.show(named("period", label), "period");
  const label = (
    <span className={layout.tight}>
      <span className={layout.spread}>
        <span>{item === undefined ? supplier : `${item} from ${supplier}`}</span>
        <span className={mergeClasses(layout.strong, layout.fixed)}>
          {numbers.show(quantity, "precise")} {unit}
        </span>
      </span>
      <span className={mergeClasses(layout.spread, layout.quiet)}>
        <span>
          {line.pack && `${say(packsText(line) ?? "")}. `}Arrives {period(arrives)}
          {!due && `; can wait until ${period(orderIn)}`}
        </span>
        <span className={layout.fixed}>{say(money(valueOf(line), { currency }))}</span>
      </span>
    </span>
  );
  return (
    <li className={mergeClasses(layout.item, styles.line)}>
      <Checkbox className={styles.box} label={label} checked={ticked} onChange={() => onTick(!ticked)} />
    </li>
  );
}

interface OrdersProps {
  model: Model;
  solved: Solved;
  routine: Routine;
  /** The inputs have changed, so nothing may be sent from this plan. */
  outOfDate: boolean;
}

export function Orders({ model, solved, routine, outOfDate }: OrdersProps) {
  const layout = useLayout();
  const say = useSentence();
  const { service, numbers } = useServices();
  const amending = useAmend(model);
  const { orders, periods } = routine;
  const all = orders.map((_, index) => index);
  const [due, later] = [all.filter((index) => orders[index].due), all.filter((index) => !orders[index].due)];
  const [ticks, setTicks] = useState<ReadonlySet<number>>(new Set(due));
  const [withLater, setWithLater] = useState(false);
  const listed = withLater ? [...due, ...later] : due;
  const { start, end, pager } = usePage("orders", listed.length, PAGE_LINES);

  const ticked = listed.filter((index) => ticks.has(index));
  const { currency } = solved.result;
  const dispatch = { period: periods[0], currency, lines: ticked.map((index) => orders[index]) };
  const tick = (index: number, on: boolean) =>
    setTicks(new Set(on ? [...ticks, index] : [...ticks].filter((each) => each !== index)));
  const place = () =>
    amending.run(() => service.placeOrders(solved, ticked), {
      said: `Placed ${counted(ticked.length, "order line")}.`,
      placed: dispatch,
    });

  return (
    <Section title={`Orders for ${numbers.show(named("period", periods[0]), "period")}`}>
      {due.length === 0 && <Quiet>Nothing more is due to be ordered now.</Quiet>}
      {listed.length > 0 && (
        <ul className={layout.list} aria-label="Order lines">
          {listed.slice(start, end).map((index) => (
            <Line
              key={index}
              line={orders[index]}
              currency={currency}
              ticked={ticks.has(index)}
              onTick={(on) => tick(index, on)}
            />
          ))}
        </ul>
      )}
      {pager}
      <div className={layout.spread}>
        <Quiet>
          {listed.length > 0 &&
            say(`${ticked.length} ticked, worth ${money(sum(dispatch.lines, valueOf), dispatch)}`)}
        </Quiet>
        {later.length > 0 && (
          <Button
            size="small"
            appearance="subtle"
            className={layout.fixed}
            onClick={() => setWithLater(!withLater)}
          >
            {withLater ? "Hide later orders" : "Show later orders"}
          </Button>
        )}
      </div>
      {listed.length > 0 && (
        <>
          <SendOrders dispatch={dispatch} disabled={outOfDate} />
          <Row>
            <Button
              appearance="primary"
              disabledFocusable={amending.busy || outOfDate || ticked.length === 0}
              onClick={place}
            >
              Place these orders
            </Button>
          </Row>
          <Quiet>Placing records them, so that they are not planned again. Lotwise sends nothing.</Quiet>
        </>
      )}
      <Messages messages={amending.faults} urgent />
      <NextPeriod
        model={model}
        solved={solved}
        next={routine.next}
        unplaced={due.length}
        outOfDate={outOfDate}
      />
    </Section>
  );
}
