import { useCallback, useState } from "react";
import type { Model } from "../../models/model";
import type { FoundModel, Variant } from "../../workbook/service-types";
import { Screen } from "../parts/layout";
import { Tabs } from "../parts/tabs";
import { PlanTab } from "../plan/plan-tab";
import { ScenariosTab } from "../scenarios/scenarios-tab";
import { useQuery } from "../state/requests";
import { LabelsContext, useServices } from "../state/services";
import { SweepsTab } from "../sweeps/sweeps-tab";
import { SelectionScreen } from "./selection";

const TABS = ["Plan", "Scenarios", "Sweeps"] as const;
type TabName = (typeof TABS)[number];

/** Read only where figures are rewritten, since it costs a reading of the tables. */
function useLabels(model: Model) {
  const { service, numbers } = useServices();
  const ask = useCallback(async () => {
    if (numbers.likeSentences) return [];
    const [{ tables }, { scenarios }] = await Promise.all([service.inspect(model), service.scenarios(model)]);
    const labels = tables.flatMap(({ keys }) => keys.flatMap(({ values }) => values));
    return [...labels.filter((label) => typeof label === "string"), ...scenarios.map(({ name }) => name)];
  }, [service, model, numbers]);
  return useQuery(ask).value ?? [];
}

export function ModelScreen({
  model,
  found,
  onBack,
}: {
  model: Model;
  found?: FoundModel;
  onBack: () => void;
}) {
  const jobs = useServices().jobsOf(model);
  const labels = useLabels(model);
  const [chosen, setChosen] = useState<TabName>("Plan");
  const [naming, setNaming] = useState<string>();
  const [visits, setVisits] = useState(0);
  const enabled = found?.complete ? TABS : TABS.slice(0, 1);
  const tab = enabled.includes(chosen) ? chosen : "Plan";

  function solveVariant(variant: Variant) {
    setChosen("Plan");
    // The screen starts afresh, which brings its top into view and gives it the focus.
    setVisits(visits + 1);
    void jobs.solve({ variant });
  }

  if (naming) return <SelectionScreen model={model} table={naming} onClose={() => setNaming(undefined)} />;
  return (
    <LabelsContext value={labels}>
      <Screen key={visits} title={model.title} back={{ label: "All models", go: onBack }}>
        <Tabs names={TABS} enabled={enabled} selected={tab} onSelect={setChosen}>
          {tab === "Plan" && <PlanTab model={model} found={found} onUseSelection={setNaming} />}
          {tab === "Scenarios" && <ScenariosTab model={model} onSolve={solveVariant} />}
          {tab === "Sweeps" && <SweepsTab model={model} />}
        </Tabs>
      </Screen>
    </LabelsContext>
  );
}
