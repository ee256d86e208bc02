import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useCallback } from "react";
import type { FoundModel } from "../../workbook/service-types";
import { plainAbout } from "../../workbook/table-words";
import { Quiet, Row, Section, useLayout } from "../parts/layout";
import { CellLink } from "../parts/messages";
import type { Setup } from "./start";
import { TableStatus } from "./table-status";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";

const useStyles = makeStyles({
  table: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: "2px 6px",
    alignItems: "center",
  },
  detail: { gridColumn: "2" },
  address: { fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

/** Each table by the name that formulas use, and where it is. */
export function FoundTables({ found, onSetup }: { found: FoundModel; onSetup: (setup: Setup) => void }) {
  const [styles, layout] = [useStyles(), useLayout()];
  const { service } = useServices();
  const { model, tables } = found;
  const inspection = useQuery(useCallback(() => service.inspect(model), [service, model]));

  return (
    <Section title="Your tables">
      <ul className={layout.list}>
        {Object.values(model.tables).map((declared, index) => {
          const { table, optional, address, area, fault } = tables[index];
          return (
            <li key={table} className={mergeClasses(layout.item, styles.table)}>
              <TableStatus
                table={table}
                present={address !== undefined}
                messages={inspection.value?.messages}
              />
              <span className={layout.strong}>{table}</span>
              <div className={styles.detail}>
                {address && !fault ? (
                  <CellLink address={address} area={area} className={styles.address} />
                ) : (
                  <Quiet>{fault?.text ?? `${optional ? "Optional. " : ""}${plainAbout(declared)}`}</Quiet>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      <Row>
        <Button onClick={() => onSetup("template")}>Start from a template</Button>
      </Row>
    </Section>
  );
}
