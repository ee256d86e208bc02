import { hasContainers } from "../containers";
import type { Problem } from "../problem";

/** What each kind of number is counted in, where there is anything to say. */
export function measuresOf(problem: Problem) {
  const { quantity, currency, size, time } = problem.units;
  const packed = hasContainers(problem);
  const goods = packed ? "containers" : quantity;
  const sized = problem.items.some(({ points }) => points[0].row.size !== undefined);
  return {
    packed,
    goods,
    pieces: quantity ?? "pieces",
    room: size ?? (sized ? undefined : goods),
    money: currency,
    unitCost: packed ? `${currency ?? ""} per container`.trim() : currency,
    time: time === "min" ? undefined : time,
  };
}
