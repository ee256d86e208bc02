import { Button, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import { describeMessage, type Message } from "../../tables/message";
import type { FoundModel } from "../../workbook/service-types";
import { ArrowDownloadRegular, FolderOpenRegular } from "../icons";
import { Pane } from "../pane";
import { download } from "../parts/download";
import { Row, useLayout } from "../parts/layout";
import { Notice } from "../parts/messages";
import { useAction } from "../state/requests";
import { ServicesContext } from "../state/services";
import { useStore } from "../state/store";
import type { Book, Library } from "./library";
import { SheetViewer } from "./sheet-viewer";

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const WIDE = "@media (min-width: 900px)";
const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  page: { display: "flex", flexDirection: "column", [WIDE]: { height: "100vh" } },
  header: { padding: "8px 12px", borderBottom: RULE, backgroundColor: tokens.colorNeutralBackground2 },
  bar: { justifyContent: "space-between" },
  button: { "@media (max-width: 400px)": { padding: "5px 6px" } },
  brand: {
    color: tokens.colorBrandForeground1,
    fontSize: tokens.fontSizeBase500,
    fontWeight: tokens.fontWeightBold,
  },
  halves: {
    [WIDE]: {
      display: "grid",
      gridTemplateColumns: "minmax(0, 6fr) minmax(0, 5fr)",
      gridTemplateRows: "minmax(0, 1fr)",
      flexGrow: 1,
      minHeight: 0,
    },
  },
  pane: {
    borderBottom: RULE,
    [WIDE]: { position: "relative", overflowY: "auto", padding: "4px 12px", borderRight: RULE },
  },
  waiting: { padding: "64px 12px" },
  drop: {
    position: "fixed",
    inset: "8px",
    zIndex: 10,
    display: "grid",
    placeItems: "center",
    pointerEvents: "none",
    opacity: 0.95,
    fontSize: tokens.fontSizeBase500,
    backgroundColor: tokens.colorBrandBackground2,
    border: `2px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
  },
});

/** Takes a file dropped anywhere on the page, and says whether one is being held over it. */
function useDrop(library: Library): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: "dragover" | "dragleave" | "drop") =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          setHeld(type === "dragover");
          const file = event.dataTransfer.files.item(0);
          if (type === "drop" && file) void library.openFile(file);
        },
        { signal: listening.signal },
      );
    (["dragover", "dragleave", "drop"] as const).forEach(onFiles);
    return () => listening.abort();
  }, [library]);
  return held;
}

async function downloadResults({ name, workbook }: Book) {
  const bytes = await workbook.save();
  download(
    `${name.replace(/( results)?\.\w+$/, "")} results.xlsx`,
    bytes as Uint8Array<ArrayBuffer>,
    XLSX_TYPE,
  );
}

function Header({ library }: { library: Library }) {
  const styles = useStyles();
  const layout = useLayout();
  const { current, previous, opening, messages } = useStore(library);
  const chooser = useRef<HTMLInputElement>(null);
  const saving = useAction();
  const notices: readonly Message[] = [...messages, ...saving.messages];
  return (
    <header className={mergeClasses(layout.stack, styles.header)}>
      <div className={mergeClasses(layout.row, styles.bar)}>
        <Row>
          <span className={styles.brand}>Lotwise</span>
          <span role="status">{opening ? `Opening ${opening}…` : current?.name}</span>
          {previous && (
            <Button size="small" appearance="subtle" onClick={() => library.goBack()}>
              Back to {previous.name}
            </Button>
          )}
        </Row>
        <Row>
          <Button
            className={styles.button}
            icon={<FolderOpenRegular />}
            title="Or drop an .xlsx file on the page"
            onClick={() => chooser.current?.click()}
          >
            Open .xlsx
          </Button>
          <Button
            className={styles.button}
            icon={<ArrowDownloadRegular />}
            disabledFocusable={!current || saving.busy}
            onClick={() => current && saving.run(() => downloadResults(current))}
          >
            Download results
          </Button>
        </Row>
      </div>
      <input
        ref={chooser}
        hidden
        type="file"
        accept=".xlsx"
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) void library.openFile(file);
          target.value = "";
        }}
      />
      {notices.map((message, index) => (
        <Notice key={index} severity={message.severity}>
          <span role="alert">{describeMessage(message)}</span>
        </Notice>
      ))}
    </header>
  );
}

/** The pane as an ordinary web page, with the workbook beside it. */
export function Page({ library }: { library: Library }) {
  const styles = useStyles();
  const { current, opening } = useStore(library);
  const held = useDrop(library);

  function showInputs({ tables }: FoundModel) {
    const [area] = tables.flatMap((table) => table.area ?? []);
    if (area) current?.workbook.select({ ...area, rows: 1, columns: 1 });
  }

  return (
    <div className={styles.page}>
      <Header library={library} />
      {!current && opening && <Spinner className={styles.waiting} label="Loading…" />}
      {current && (
        <ServicesContext key={current.id} value={current.services}>
          <div className={styles.halves}>
            <div className={styles.pane}>
              <Pane onOpen={showInputs} />
            </div>
            <SheetViewer workbook={current.workbook} />
          </div>
        </ServicesContext>
      )}
      {held && <div className={styles.drop}>Drop an .xlsx workbook to open it</div>}
    </div>
  );
}
