import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState } from "react";
import type { Format, View } from "../../models/presentation";
import { useServices } from "../state/services";
import { Quiet, Stack, useLayout } from "./layout";
import { usePage } from "./pager";
import { Pick } from "./pick";

const PAGE_ROWS = 25;
const PAGE_COLUMNS = 60;

/** Text longer than this wraps, and shorter text keeps to one line. */
const LONG_TEXT = 18;

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& th, & td": { padding: "5px 6px" },
    "& th": {
      backgroundColor: tokens.colorNeutralBackground3,
      fontWeight: tokens.fontWeightSemibold,
      verticalAlign: "bottom",
    },
    "& tr > :first-child": { position: "sticky", left: 0 },
    "& td:first-child": { backgroundColor: tokens.colorNeutralBackground1 },
    "& td": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, verticalAlign: "top" },
  },
  text: { textAlign: "left" },
  number: { textAlign: "right" },
  short: { whiteSpace: "nowrap" },
  long: { minWidth: "96px", maxWidth: "320px", overflowWrap: "anywhere" },
  prose: { minWidth: "200px" },
});

/** Draws one page at a time, however large the view. */
export function ViewTable({ view }: { view: View }) {
  const styles = useStyles();
  const layout = useLayout();
  const { numbers } = useServices();
  const down = usePage("rows", view.rows.length, PAGE_ROWS);
  const across = usePage("columns", view.columns.length - 1, PAGE_COLUMNS);
  if (view.rows.length === 0) return <Quiet>This table has no rows.</Quiet>;

  const rows = view.rows.slice(down.start, down.end);
  const textsOf = (column: number, format: Format) => {
    const values = rows.map((row) => row[column]);
    const { rowFormats } = view;
    if (!rowFormats || format === "text") return values.map(numbers.column(values, format));
    return values.map((value, place) => numbers.show(value, rowFormats[down.start + place]));
  };
  // The first column names the row, so it is on every page.
  const columns = view.columns
    .map((column, index) => ({ ...column, index }))
    .filter(({ index }) => index === 0 || (index > across.start && index <= across.end))
    .map(({ header, format, index }) => ({
      header,
      index,
      align: format === "text" ? styles.text : styles.number,
      texts: textsOf(index, format),
    }));

  return (
    <Stack>
      <div className={layout.scroller} role="group" aria-label={`Table: ${view.title}`} tabIndex={0}>
        <table className={styles.table} aria-label={view.title}>
          <thead>
            <tr>
              {columns.map(({ header, index, align }) => (
                <th key={index} scope="col" className={align}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((_, place) => (
              <tr key={place}>
                {columns.map(({ index, align, texts }) => {
                  const text = texts[place];
                  return (
                    <td
                      key={index}
                      className={mergeClasses(
                        align,
                        text.length > LONG_TEXT ? styles.long : styles.short,
                        index > 0 && text.length > 2 * LONG_TEXT && styles.prose,
                      )}
                    >
                      {text}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {down.pager}
      {across.pager}
    </Stack>
  );
}

/** One of several views, by choice. */
export function Views({ views }: { views: readonly View[] }) {
  const [name, setName] = useState<string>();
  const view = views.find((candidate) => candidate.name === name) ?? views.at(0);
  if (!view) return null;
  return (
    <Stack>
      {views.length > 1 && (
        <Pick
          label="Show"
          options={views.map((each) => ({ label: each.title, value: each.name }))}
          value={view.name}
          onPick={setName}
        />
      )}
      <ViewTable key={view.name} view={view} />
    </Stack>
  );
}
