import { Button } from "@fluentui/react-components";
import type { Model } from "../../models/model";
import { counted } from "../../models/shared/words";
import type { Solved } from "../../workbook/service-types";
import { Quiet, Row } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useAmend } from "../weekly/use-amend";
import { useServices } from "../state/services";

/** In place of Next period, for a plan that starts where its history ends. */
export function MovingOn({ model, solved, outOfDate }: { model: Model; solved: Solved; outOfDate: boolean }) {
  const { service } = useServices();
  const amending = useAmend(model);
  const count = solved.result.outlook?.overdue?.cells.length ?? 0;
  const clear = () =>
    amending.run(() => service.clearArrived(solved), { said: `Removed ${counted(count, "placed order")}.` });
  return (
    <>
      <Quiet>
        Next time, add the new sales to the history, update the stock on hand, and solve. The plan then starts
        after them.
      </Quiet>
      {count > 0 && (
        <>
          <Quiet>
            {counted(count, "placed order")} {count === 1 ? "was" : "were"} due before this plan, and still{" "}
            {count === 1 ? "counts" : "count"} as on the way. What is in your stock by now is counted twice.
          </Quiet>
          <Row>
            <Button disabledFocusable={amending.busy || outOfDate} onClick={clear}>
              {count === 1 ? "It has arrived" : "They have arrived"}
            </Button>
          </Row>
          <Messages messages={amending.faults} urgent />
        </>
      )}
    </>
  );
}
