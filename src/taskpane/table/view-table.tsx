import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useState } from "react";
import type { Format, View } from "../../models/presentation";
import { Quiet, Stack, useLayout } from "../parts/layout";
import { Stepper, usePage } from "../parts/pager";
import { Pick } from "../parts/pick";
import { useServices } from "../state/services";
import { columnPages } from "./column-pages";
import { type Ruler, useRuler } from "./measure";

const PAGE_ROWS = 25;

/** In pixels. Text that is wider wraps, and asks for no more room than this. */
const WRAPPED_WIDTH = 84;
const PROSE_WIDTH = 150;
const PADDING = 5;
const BUTTON_WIDTH = 28;

const useStyles = makeStyles({
  frame: { fontSize: tokens.fontSizeBase200 },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    lineHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    overflowWrap: "normal",
    "& th, & td": { padding: `5px ${PADDING}px` },
    "& th": {
      backgroundColor: tokens.colorNeutralBackground3,
      fontWeight: tokens.fontWeightSemibold,
      verticalAlign: "bottom",
    },
    "& td": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, verticalAlign: "top" },
  },
  text: { textAlign: "left" },
  number: { textAlign: "right" },
  whole: { whiteSpace: "nowrap" },
  /** Names give way, so that a number never has to. */
  squeezed: { overflowWrap: "anywhere" },
  decision: { fontWeight: tokens.fontWeightSemibold },
  button: { width: `${BUTTON_WIDTH}px`, "&&&": { padding: "1px 0 0" } },
  opened: { backgroundColor: tokens.colorNeutralBackground2 },
  /** It takes the width of the table, and adds none. */
  panel: { width: 0, minWidth: "100%", fontSize: tokens.fontSizeBase300 },
});

/** A button at the end of a row, which opens a panel under it. */
export interface RowAction {
  readonly label: string;
  readonly icon: ReactElement;
  readonly panel: ReactNode;
}

interface ViewTableProps {
  view: View;
  actionOf?: (row: number) => RowAction | undefined;
}

const isText = (format: Format) => format === "text" || format === "period";
const longest = (texts: readonly string[]) =>
  texts.reduce((most, text) => (text.length > most.length ? text : most), "");
const longestWord = (texts: readonly string[]) => longest(texts.flatMap((text) => text.split(" ")));

/** The least width that keeps every word and number of a column whole. */
function wordsWidth(ruler: Ruler, header: string, texts: readonly string[]): number {
  return Math.max(ruler.widthOf(longestWord([header]), true), ruler.widthOf(longestWord(texts), true));
}

function wantedWidth(ruler: Ruler, header: string, texts: readonly string[], wraps: boolean): number {
  const line = ruler.widthOf(longest(texts), true);
  const body = wraps ? Math.min(line, line > 2 * PROSE_WIDTH ? PROSE_WIDTH : WRAPPED_WIDTH) : line;
  return Math.max(body, wordsWidth(ruler, header, texts)) + 2 * PADDING;
}

/** Draws one page at a time, however large the view, and only columns that fit whole. */
export function ViewTable({ view, actionOf }: ViewTableProps) {
  const styles = useStyles();
  const layout = useLayout();
  const { numbers } = useServices();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const ruler = useRuler(frame);
  const down = usePage("rows", view.rows.length, PAGE_ROWS);
  const [wantedPage, setPage] = useState(0);
  const [opened, setOpened] = useState<number>();
  if (view.rows.length === 0) return <Quiet>This table has no rows.</Quiet>;

  const rows = view.rows.slice(down.start, down.end);
  const all = view.columns.map((column, index) => {
    const { header, format } = column;
    const { rowFormats } = view;
    const values = rows.map((row) => row[index]);
    const texts =
      !rowFormats || isText(format)
        ? values.map(numbers.column(values, format))
        : values.map((value, place) => numbers.show(value, rowFormats[down.start + place]));
    const wraps = values.some((value) => typeof value === "string" && value !== "");
    const wanted = wantedWidth(ruler, header, texts, wraps);
    const least = wraps ? wordsWidth(ruler, header, texts) + 2 * PADDING : wanted;
    const isShort = ruler.widthOf(longest(texts)) <= WRAPPED_WIDTH;
    return { ...column, index, texts, wanted, least, isShort };
  });
  const room = ruler.room - (actionOf ? BUTTON_WIDTH : 0);
  const filled = all.filter(
    ({ weight, index }) => weight !== "detail" || view.rows.some((row) => row[index] !== ""),
  );
  const pages = columnPages(
    filled,
    filled.map(({ wanted }) => wanted),
    room,
  );
  const page = Math.min(wantedPage, pages.length - 1);
  const columns = pages[page].map((index) => filled[index]);
  const roomy = columns.reduce((total, { wanted }) => total + wanted, 0) <= room && room < Infinity;
  const squeezed = columns.reduce((total, { least }) => total + least, 0) > room;
  const align = (format: Format) => (isText(format) ? styles.text : styles.number);

  return (
    <Stack>
      <div
        ref={setFrame}
        className={mergeClasses(layout.scroller, styles.frame)}
        role="group"
        aria-label={`Table: ${view.title}`}
        tabIndex={0}
      >
        <table className={mergeClasses(styles.table, squeezed && styles.squeezed)} aria-label={view.title}>
          <thead>
            <tr>
              {columns.map(({ header, index, format }) => (
                <th key={index} scope="col" className={align(format)}>
                  {header}
                </th>
              ))}
              {actionOf && <th scope="col" aria-label="Actions" className={styles.button} />}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, place) => {
              const at = down.start + place;
              const action = actionOf?.(at);
              const open = action !== undefined && opened === at;
              return (
                <Fragment key={at}>
                  <tr className={open ? styles.opened : undefined}>
                    {columns.map(({ index, format, weight, texts, isShort }) => (
                      <td
                        key={index}
                        className={mergeClasses(
                          align(format),
                          (typeof row[index] === "number" || (roomy && isShort)) && styles.whole,
                          weight === "decision" && styles.decision,
                        )}
                      >
                        {texts[place]}
                      </td>
                    ))}
                    {actionOf && (
                      <td className={styles.button}>
                        {action && (
                          <Button
                            size="small"
                            appearance="subtle"
                            icon={action.icon}
                            aria-label={action.label}
                            title={action.label}
                            aria-expanded={open}
                            onClick={() => setOpened(open ? undefined : at)}
                          />
                        )}
                      </td>
                    )}
                  </tr>
                  {open && (
                    <tr className={styles.opened}>
                      <td colSpan={columns.length + 1}>
                        <div className={styles.panel}>{action.panel}</div>
                      </td>
                    </tr>
                  )}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
      <Stepper
        noun="columns"
        previous={page > 0 ? () => setPage(page - 1) : undefined}
        next={page < pages.length - 1 ? () => setPage(page + 1) : undefined}
      >
        More columns: page {page + 1} of {pages.length}
      </Stepper>
      {down.pager}
    </Stack>
  );
}

interface ViewsProps {
  views: readonly View[];
  actionsOf?: (view: View) => ViewTableProps["actionOf"];
}

/** One of several views, by choice. */
export function Views({ views, actionsOf }: ViewsProps) {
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
      <ViewTable key={view.name} view={view} actionOf={actionsOf?.(view)} />
    </Stack>
  );
}
