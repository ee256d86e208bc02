import { Checkbox, Link } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { Model } from "../../models/model";
import type { ItemOutlook, Outlook } from "../../models/outlook";
import { counted, named } from "../../models/shared/words";
import type { Solved } from "../../workbook/service-types";
import { Charts } from "../charts/charts";
import { Disclosure } from "../parts/disclosure";
import { HelpLink } from "../parts/help-link";
import { Quiet, Section, useLayout } from "../parts/layout";
import { usePage } from "../parts/pager";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { Views } from "../table/view-table";
import { itemChart, RECENT_PERIODS } from "./item-chart";
import { ItemSearch } from "./item-search";
import { OwnFigures } from "./own-figures";

const PAGE_CONCERNS = 5;

function Concerns({
  items,
  onChoose,
}: {
  items: readonly ItemOutlook[];
  onChoose: (item: ItemOutlook) => void;
}) {
  const layout = useLayout();
  const { start, end, pager } = usePage("items", items.length, PAGE_CONCERNS);
  return (
    <div className={layout.card}>
      <span className={layout.strong}>
        {counted(items.length, "forecast")} {items.length === 1 ? "deserves" : "deserve"} a look
      </span>
      <ul className={layout.list} aria-label="Forecasts that deserve a look">
        {items.slice(start, end).map((item, index) => (
          <li key={index}>
            <Link as="button" inline onClick={() => onChoose(item)}>
              {named("Item", item.name ?? "The item")}
            </Link>
            : {item.concern}
          </li>
        ))}
      </ul>
      {pager}
    </div>
  );
}

interface ForecastProps {
  model: Model;
  solved: Solved;
  outlook: Outlook;
  outOfDate: boolean;
}

/** What the plan rests on, one item at a time. */
export function ForecastSection({ model, solved, outlook, outOfDate }: ForecastProps) {
  const say = useSentence();
  const { shownItem } = useServices().jobsOf(model);
  const { name } = useStore(shownItem);
  const [isWhole, setIsWhole] = useState(false);
  const { items, past, periods } = outlook;
  const item = items.find((each) => each.name === name) ?? items[0];
  const charts = useMemo(() => [itemChart(outlook, item, isWhole)], [outlook, item, isWhole]);
  const doubtful = items.filter(({ concern }) => concern);
  const choose = (chosen: ItemOutlook) => shownItem.update({ name: chosen.name });
  const views = solved.result.views.filter((view) =>
    model.forecasting?.views.some((each) => each.name === view.name),
  );

  return (
    <Section
      title="The forecast"
      about="Real sales should fall in the shaded range in four periods out of five."
    >
      {doubtful.length > 0 && <Concerns items={doubtful} onChoose={choose} />}
      {items.length > 1 && <ItemSearch items={items} chosen={item} onChoose={choose} />}
      <Charts charts={charts} />
      {past.length > RECENT_PERIODS && (
        <Checkbox label="Show the whole history" checked={isWhole} onChange={() => setIsWhole(!isWhole)} />
      )}
      <Quiet>{say(item.about)}</Quiet>
      {!solved.variant && !item.isComponent && (
        <OwnFigures
          key={`${solved.fingerprint} ${item.name}`}
          {...{ model, solved, periods, item, outOfDate }}
        />
      )}
      <Disclosure title="All items">
        <Views views={views} />
      </Disclosure>
      <Quiet>
        <HelpLink page="forecast">How the forecast is made</HelpLink>
      </Quiet>
    </Section>
  );
}
