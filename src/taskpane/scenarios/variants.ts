import { useCallback } from "react";
import type { Model } from "../../models/model";
import type { Variant } from "../../workbook/service-types";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";

/** A model's scenarios and saved inputs. A fault in either leaves the other usable. */
export function useVariants(model: Model) {
  const { service } = useServices();
  const scenarios = useQuery(useCallback(() => service.scenarios(model), [service, model]));
  const saved = useQuery(useCallback(() => service.savedInputs(model), [service, model]));
  const all = [
    ...(scenarios.value?.scenarios ?? []).map(({ name }): Variant => ({ kind: "scenario", name })),
    ...(saved.value ?? []).map(({ name }): Variant => ({ kind: "saved", name })),
  ];
  return { scenarios, saved, all };
}

/** The tables that have something to change, or why there are none. */
export function useChangeable(model: Model) {
  const { service } = useServices();
  const { value, faults } = useQuery(useCallback(() => service.inspect(model), [service, model]));
  const tables = value?.tables.filter(({ inputs }) => inputs.length > 0) ?? [];
  return { tables, faults: value && tables.length === 0 ? value.messages : faults };
}
