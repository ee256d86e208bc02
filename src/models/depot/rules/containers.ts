import { hasContainers, inContainers } from "../containers";
import type { Item } from "../problem";
import { STEP, type DepotRule } from "./rule";

/** Fixed kanbans stand for the present size, so their item keeps it. */
const canHalve = ({ container, points }: Item) => container % 2 === 0 && points.every(({ fixed }) => !fixed);

const halved = ({ given }: Item): Item =>
  inContainers({ ...given, container: given.container / 2, size: given.size / 2 });

/** Everything moves in full containers. The variables count those, so their being whole is the whole rule. */
export const containers: DepotRule = {
  name: "Containers",
  isActive: hasContainers,
  callsFor: () => 0,
  formulate: () => undefined,
  limits(problem) {
    const first = problem.items.find(canHalve);
    if (!first) return [];
    return [
      {
        name: "Container",
        value: "",
        relaxation: "Half the pieces in half the room, for each item that allows it",
        relaxed: () => ({
          ...problem,
          items: problem.items.map((item) => (canHalve(item) ? halved(item) : item)),
        }),
        closeness: 1 - 2 * STEP,
        ...first.points[0].row.at("container"),
      },
    ];
  },
};
