import type { ReactNode } from "react";
import type { Answer } from "../state/requests";
import { Notice } from "./messages";

/** `current` says whether the inputs are still those that were solved. A failure to find out is a warning too. */
export function OutOfDate({ current, children }: { current: Answer<boolean>; children?: ReactNode }) {
  const changed = current.value === false;
  if (!changed && current.faults.length === 0) return null;
  return (
    <Notice severity="warning">
      <span>
        <b>{changed ? "Out of date." : "This may be out of date."}</b>{" "}
        {changed ? "The inputs have changed since this solve began." : current.faults[0].text}
      </span>
      {children}
    </Notice>
  );
}
