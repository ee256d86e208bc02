import { makeStyles } from "@fluentui/react-components";
import { type Store, useStore } from "../state/store";
import { Notice } from "./messages";

const useStyles = makeStyles({ notice: { position: "fixed", inset: "auto 12px 12px", zIndex: 10 } });

export function WaitingNotice({ overdue }: { overdue: Store<{ calls: number }> }) {
  const { calls } = useStore(overdue);
  return (
    <div role="status" className={useStyles().notice}>
      {calls > 0 && (
        <Notice severity="warning">
          Waiting for Excel. If you are editing a cell, press Enter or Esc. If you are in another workbook,
          come back to this one.
        </Notice>
      )}
    </div>
  );
}
