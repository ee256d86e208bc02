import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { ChevronLeftRegular, ChevronRightRegular } from "../icons";
import { useServices } from "../state/services";
import { useLayout } from "./layout";

interface StepperProps {
  /** In the plural: `rows`. */
  noun: string;
  /** Absent at the ends. */
  previous?: () => void;
  next?: () => void;
  children: ReactNode;
}

export function Stepper({ noun, previous, next, children }: StepperProps) {
  const layout = useLayout();
  if (!previous && !next) return null;
  return (
    <div className={layout.row}>
      <Button
        size="small"
        icon={<ChevronLeftRegular />}
        aria-label={`Previous ${noun}`}
        disabledFocusable={!previous}
        onClick={previous}
      />
      <Button
        size="small"
        icon={<ChevronRightRegular />}
        aria-label={`Next ${noun}`}
        disabledFocusable={!next}
        onClick={next}
      />
      <span className={layout.quiet} aria-live="polite">
        {children}
      </span>
    </div>
  );
}

/** The range of a long list that is drawn, and the buttons that move it. */
export function usePage(noun: string, total: number, size: number) {
  const { numbers } = useServices();
  const [wanted, setWanted] = useState(0);
  const start = wanted < total ? wanted : 0;
  const end = Math.min(start + size, total);
  const count = (value: number) => numbers.show(value, "count");
  const pager = (
    <Stepper
      noun={noun}
      previous={start > 0 ? () => setWanted(Math.max(0, start - size)) : undefined}
      next={end < total ? () => setWanted(end) : undefined}
    >
      {count(start + 1)} to {count(end)} of {count(total)} {noun}
    </Stepper>
  );
  return { start, end, pager, turnTo: (index: number) => setWanted(index - (index % size)) };
}
