import { Button, ProgressBar } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { StopFilled } from "../icons";
import type { Writing } from "../state/job";
import { Quiet, Stack, useLayout } from "./layout";
import { Messages, Notice } from "./messages";

function Elapsed({ since }: { since: number }) {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.floor((now - since) / 1000);
  return seconds > 0 && <span aria-hidden> {seconds}&nbsp;s</span>;
}

interface RunningProps {
  label: string;
  startedAt: number;
  /** From 0 to 1, where it is known. */
  share?: number;
  onStop: () => void;
  children?: ReactNode;
}

export function Running({ label, startedAt, share, onStop, children }: RunningProps) {
  const layout = useLayout();
  return (
    <div className={layout.card}>
      <div className={layout.spread}>
        <span role="status">
          {label}
          <Elapsed since={startedAt} />
        </span>
        <Button className={layout.fixed} icon={<StopFilled />} onClick={onStop}>
          Stop
        </Button>
      </div>
      <ProgressBar aria-label="Progress" value={share} />
      {children}
    </div>
  );
}

/** Where an outcome was written, or why it was not. */
export function WritingStatus({ writing, onRetry }: { writing?: Writing; onRetry: () => void }) {
  switch (writing?.kind) {
    case undefined:
      return null;
    case "busy":
      return <Quiet>Writing the sheet…</Quiet>;
    case "done":
      return (
        <Stack>
          <Quiet>Written to the sheet “{writing.placed.sheet}”.</Quiet>
          <Messages messages={writing.placed.messages} />
        </Stack>
      );
    case "failed":
      return (
        <Stack>
          <Messages messages={writing.messages} urgent />
          <Notice severity="note">
            The sheet was not written, but the result is kept here.
            <Button size="small" onClick={onRetry}>
              Write again
            </Button>
          </Notice>
        </Stack>
      );
  }
}
