import type { Label, Records } from "../../../tables/declaration";
import { error, warning, type Message } from "../../../tables/message";
import { groupBy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Stage } from "../problem";
import { stageNumber } from "./stages";
import { tables } from "./tables";

type Input = Records<typeof tables>;

function checkUse({ stages: rows, settings, items }: Input, stageCount: number): Message[] {
  const given = rows.filter((row) => row.operatingTime > 0);
  const stray = given.find((row) => !stageNumber(row.stage) || stageCount === 1);
  const limited = [...given, settings].find(({ operatingTime = Infinity }) => operatingTime < Infinity);
  const unused = (reason: string, place = limited?.at("operatingTime")) => [
    warning(`${reason}, so this operating time is not used.`, place),
  ];
  if (stageCount === 1 && limited) return unused("The depot stands alone, with no stage that makes anything");
  if (stray) return unused("Nothing is made at the depot", stray.at("stage"));
  if (limited && items.every(({ unitTime }) => unitTime === undefined))
    return unused(`${tables.items.name} has no Unit time`);
  const covered = new Set(rows.map(({ stage }) => stageNumber(stage)).filter(Boolean));
  return settings.operatingTime !== undefined && stageCount > 1 && covered.size === stageCount - 1
    ? unused(`${tables.stages.name} has every stage`, settings.at("operatingTime"))
    : [];
}

/** A stage takes its time from its rows, or else from the settings. With neither anywhere, time is unlimited. */
export function readOperatingTimes(
  input: Input,
  names: readonly Label[],
  periods: readonly Label[],
  messages: Message[],
): Stage[] {
  const { settings } = input;
  const rowsOf = groupBy(input.stages, (row) => row.stage);
  messages.push(...checkUse(input, names.length));
  return names.map((name, stage): Stage => {
    const rows = stage === 0 ? [] : (rowsOf.get(name) ?? []);
    const steady = (time: number, row: (typeof rows)[number] | typeof settings) => ({
      name,
      operatingTime: periods.map(() => time),
      places: new Array<Stage["places"][number]>(periods.length).fill(row.at("operatingTime")),
    });
    const shared = stage === 0 ? Infinity : settings.operatingTime;
    if (rows.length === 0 && (shared !== undefined || input.stages.length === 0))
      return { ...steady(shared ?? Infinity, settings), timeGivenFor: "all stages" };
    if (rows.length > 0 && rows[0].period === undefined)
      return { ...steady(rows[0].operatingTime, rows[0]), timeGivenFor: "stage" };

    const byPeriod = new Map(rows.map((row) => [row.period, row]));
    const missing = periods.find((period) => !byPeriod.has(period));
    if (missing !== undefined) {
      const when = input.stages[0].period === undefined ? "" : ` in ${named("period", missing)}`;
      const text = `There is no operating time for ${named("stage", name)}${when}. Add it, as 0 if the stage is closed, or as unlimited.`;
      messages.push(error(text, rows[0]?.at("stage") ?? { table: tables.stages.name }));
    }
    return {
      name,
      operatingTime: periods.map((period) => byPeriod.get(period)?.operatingTime ?? 0),
      places: periods.map((period) => byPeriod.get(period)?.at("operatingTime") ?? {}),
      timeGivenFor: "period",
    };
  });
}
