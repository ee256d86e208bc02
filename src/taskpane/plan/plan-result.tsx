import { useCallback } from "react";
import type { Model } from "../../models/model";
import type { View } from "../../models/presentation";
import type { Solved } from "../../workbook/service-types";
import { CHANGES } from "../../workbook/weekly/plan-history";
import { ForecastSection } from "../forecast/forecast-section";
import { Quiet, Section } from "../parts/layout";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";
import { Views, ViewTable } from "../table/view-table";
import { CheckPlan } from "../weekly/check-plan";
import { decisionsIn } from "../weekly/decision-rows";
import { keepActions, KeptDecisions, useFixedRows } from "../weekly/keep";
import { Orders } from "../weekly/orders";
import { Outcome } from "./outcome";
import { PlanDetails } from "./plan-details";

/** A result, with what is to be done about it first and what explains it last. A what-if is only looked at. */
export function PlanResult({ model, solved }: { model: Model; solved: Solved }) {
  const { service, numbers } = useServices();
  const current = useQuery(useCallback(() => service.isCurrent(solved), [service, solved]));
  const fixed = useFixedRows(model);
  const { result, variant } = solved;
  const { routine, views, outlook } = result;
  const planned = result.objective !== null;
  const changes = views.find(({ name }) => name === CHANGES);

  const decisions = variant ? undefined : result.decisionTable;
  const own = views.filter((view) => model.views.some(({ name }) => name === view.name));
  // Where the plan is a matrix, its decisions are offered as a list too.
  const list =
    decisions && !decisionsIn(own[0], decisions)
      ? { ...decisions, name: "decisions", title: "Decisions to keep or change" }
      : undefined;
  const actionsOf = (view: View) =>
    decisions && view === (list ?? own[0]) ? keepActions(model, view, decisions, fixed, numbers) : undefined;

  const check = !variant && <CheckPlan model={model} solved={solved} />;

  return (
    <>
      <div aria-live="polite">
        <Outcome model={model} solved={solved} current={current} />
      </div>
      {result.proposal && check}
      {changes && (
        <Section title={changes.title}>
          {changes.rows.length > 0 ? (
            <ViewTable view={changes} />
          ) : (
            <Quiet>Every order is as it was planned.</Quiet>
          )}
        </Section>
      )}
      {routine && !variant && (
        <Orders
          key={solved.fingerprint + result.objective}
          model={model}
          solved={solved}
          routine={routine}
          outOfDate={current.value === false}
        />
      )}
      {outlook && outlook.items.length > 0 && (
        <ForecastSection
          model={model}
          solved={solved}
          outlook={outlook}
          outOfDate={current.value === false}
        />
      )}
      {planned && (
        <Section
          title="The plan"
          about={decisions && !list ? "Press a row’s pin to keep, change or forbid it." : undefined}
        >
          <Views views={list ? [own[0], list, ...own.slice(1)] : own} actionsOf={actionsOf} />
        </Section>
      )}
      {!variant && <KeptDecisions model={model} result={result} fixed={fixed} />}
      {!result.proposal && check}
      {planned && <PlanDetails model={model} solved={solved} />}
    </>
  );
}
