import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { Model } from "../../models/model";
import type { Fact, Format } from "../../models/presentation";
import type { Solved } from "../../workbook/service-types";
import { Charts } from "../charts/charts";
import { Section, useLayout } from "../parts/layout";
import { usePage } from "../parts/pager";
import { useSentence, useServices } from "../state/services";
import { isYearsTwin } from "../table/column-pages";
import { Limits } from "./limits";

const PAGE_FACTS = 20;

const useStyles = makeStyles({
  fact: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "space-between",
    columnGap: "12px",
    padding: "4px 0",
    "& dd": { margin: 0, fontVariantNumeric: "tabular-nums" },
    "& dt": { color: tokens.colorNeutralForeground2 },
  },
});

function Facts({ facts, show }: { facts: readonly Fact[]; show: (value: number, format: Format) => string }) {
  const styles = useStyles();
  const layout = useLayout();
  const say = useSentence();
  const { start, end, pager } = usePage("lines", facts.length, PAGE_FACTS);
  return (
    <>
      <dl className={layout.list}>
        {facts.slice(start, end).map(({ label, value, format }, index) => (
          <div key={index} className={mergeClasses(layout.item, styles.fact)}>
            <dt>{label}</dt>
            <dd>{typeof value === "string" ? say(value) : show(value, format)}</dd>
          </div>
        ))}
      </dl>
      {pager}
    </>
  );
}

export function PlanDetails({ model, solved }: { model: Model; solved: Solved }) {
  const layout = useLayout();
  const { numbers } = useServices();
  const { charts, parts, facts, goal, currency } = solved.result;
  const labels = facts.map(({ label }) => label);
  const inYears = facts.filter(({ label }) => isYearsTwin(label, labels));
  const money = numbers.column(
    parts.map(({ value }) => value),
    "money",
  );
  return (
    <>
      <Charts charts={charts} />
      <div className={layout.columns}>
        <Section title={`Parts of the ${goal}${currency ? ` (${currency})` : ""}`}>
          <Facts facts={parts.map(({ label, value }) => ({ label, value, format: "money" }))} show={money} />
        </Section>
        {facts.length > 0 && (
          <Section title="Key figures">
            <Facts
              facts={[...facts.filter((fact) => !inYears.includes(fact)), ...inYears]}
              show={numbers.show}
            />
          </Section>
        )}
      </div>
      <Section
        title="What limits the plan"
        about="Eases each capacity or rule that binds, and solves again to see what that is worth."
      >
        <Limits model={model} solved={solved} />
      </Section>
    </>
  );
}
