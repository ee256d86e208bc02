import type { Label } from "../../../tables/declaration";
import { error, warning, type Message, type Place } from "../../../tables/message";
import { listed, percent } from "../../shared/words";
import { Fraction } from "../fraction";
import type { Process } from "../problem";

/** One message for all the rows of a kind, placed at the first. */
export function aboutRows<Row>(
  rows: readonly Row[],
  describe: (row: Row) => readonly [name: Label, place: Place],
  say: (names: string, place: Place) => Message,
): Message[] {
  const described = rows.map(describe);
  return rows.length === 0 ? [] : [say(listed(described.map(([name]) => name)), described[0][1])];
}

/** A process as its cells give it, where a column may be absent. */
export type Behaviour = Pick<Process, "material"> & {
  readonly [Key in "unitTime" | "defectRate" | "deviation"]?: number;
};

export function processOf(
  { material, unitTime = 0, defectRate = 0, deviation = 0 }: Behaviour,
  sources: Process["sources"],
): Process {
  return { material, unitTime, defectRate, deviation, sources };
}

export function checkProcess(
  { material, unitTime, defectRate = 0, deviation = 0 }: Behaviour,
  at: (field: "unitTime" | "deviation") => Place,
): Message[] {
  const messages: Message[] = [];
  if (unitTime === 0) {
    const text = `Material ${material} has a blank or zero time, so it uses no hours. Enter its time if that is wrong.`;
    messages.push(warning(text, at("unitTime")));
  }
  if (Fraction.of(defectRate).plus(Fraction.of(deviation)).compare(1) > 0) {
    const text =
      `The defect rate of material ${material}, ${percent(defectRate)}, cannot rise by ${percent(deviation)}: ` +
      `that is above 100%. Lower the deviation to ${percent(1 - defectRate)} or less.`;
    messages.push(error(text, at("deviation")));
  }
  return messages;
}

export function checkPrice(price: number | undefined, what: string, place: Place): Message[] {
  return price !== 0 ? [] : [warning(`${what} is blank or zero. Enter it if that is wrong.`, place)];
}

type Hourly = { readonly [Key in "capacity" | "hourCost"]?: number } & {
  at(field: "capacity" | "hourCost"): Place;
};

/** Where no material has a time, hours can neither run out nor cost anything. */
export function checkTimed(
  materials: readonly Behaviour[],
  plants: readonly Hourly[],
  cure: string,
): Message[] {
  if (materials.some(({ unitTime }) => unitTime !== undefined)) return [];
  const limited = plants.find(({ capacity = Infinity }) => capacity < Infinity)?.at("capacity");
  const place = limited ?? plants.find(({ hourCost }) => hourCost)?.at("hourCost");
  return place
    ? [error(`This counts hours, and nothing says how long a unit takes. Add ${cure}.`, place)]
    : [];
}
