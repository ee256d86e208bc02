import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactNode, useId } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  tabs: { margin: "-8px -12px 0", padding: "0 2px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface TabsProps<Name> {
  names: readonly Name[];
  enabled: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
  children: ReactNode;
}

/** Fluent's own arrow keys add hidden tab stops, which fail accessibility checks, so they are handled here. */
export function Tabs<Name extends string>({ names, enabled, selected, onSelect, children }: TabsProps<Name>) {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();

  function move({ key }: KeyboardEvent) {
    const place = enabled.indexOf(selected);
    const next = { ArrowLeft: place - 1, ArrowRight: (place + 1) % enabled.length, Home: 0, End: -1 }[key];
    const name = next === undefined ? undefined : enabled.at(next);
    if (!name) return;
    onSelect(name);
    document.getElementById(id + name)?.focus();
  }

  return (
    <>
      <TabList className={styles.tabs} data-tabster={undefined} selectedValue={selected} onKeyDown={move}>
        {names.map((name) => (
          <Tab
            key={name}
            id={id + name}
            value={name}
            data-tabster={undefined}
            tabIndex={name === selected ? 0 : -1}
            disabled={!enabled.includes(name)}
            onClick={() => onSelect(name)}
          >
            {name}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-labelledby={id + selected} className={layout.page}>
        {children}
      </div>
    </>
  );
}
