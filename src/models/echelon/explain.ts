import { error, figure, type Message } from "../../tables/message";
import { changeOf, roundUp } from "../shared/cycle/words";
import { sum } from "../shared/numbers";
import type { Problem } from "./problem";
import { tables } from "./input/tables";

/** Coefficients with opposite signs leave this much rounding in a yearly total. */
const ROUNDING = 1e-10;

/** Only capacity can rule out every plan. */
export function explain({ sites, productionRate, at }: Problem): Message[] {
  const yearly = sum(sites, (site) => site.demand?.yearly ?? 0);
  if (yearly <= productionRate * (1 + ROUNDING)) return [];
  const enough = roundUp(yearly * (1 - ROUNDING / 2), 2);
  const text =
    `The retailers need ${figure(yearly)} a year and the manufacturer can make ${figure(productionRate)}: ` +
    `${figure(yearly - productionRate)} short. Raise Production rate to ${figure(enough)}, or lower demand.`;
  const changes = [changeOf(tables.settings, tables.settings.fields.productionRate, "set", enough)];
  return [{ ...error(text, at("productionRate")), changes }];
}
