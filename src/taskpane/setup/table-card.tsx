import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useId, useMemo } from "react";
import { formatAddress, SHEET_ROWS } from "../../tables/address";
import type { Message } from "../../tables/message";
import type { FoundBlock } from "../../workbook/mapping/blocks/cut";
import { blockAt } from "../../workbook/mapping/blocks/find";
import type { Layout } from "../../workbook/mapping/blocks/layouts";
import type { Mapper } from "../../workbook/mapping/mapper";
import { isRequired, type Mapping, type TableMapping } from "../../workbook/mapping/mapping";
import { areaAt } from "../../workbook/outline";
import { plainAbout, tableTitle } from "../../workbook/table-words";
import { Quiet, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { Pick, type Option } from "../parts/pick";
import { useAction } from "../state/requests";
import { useServices } from "../state/services";
import { ColumnRows } from "./column-rows";
import { GivenValues } from "./given-values";
import { TableStatus } from "./table-status";

const useStyles = makeStyles({
  heading: { flexWrap: "nowrap", margin: 0, fontSize: tokens.fontSizeBase400 },
});

/** `Price list, A1:E4`. A name's empty rows are not shown. */
export function blockName({ area, origin, cells, free }: FoundBlock): string {
  const address = formatAddress(free || cells.length === 0 ? area : areaAt(origin, cells));
  return `${area.sheet}, ${address.slice(address.lastIndexOf("!") + 1).replace(String(SHEET_ROWS), "…")}`;
}

type Place = FoundBlock | Layout | "selection" | undefined;

function layoutName({ kind, turned }: Layout): string {
  return kind === "matrix"
    ? "as a matrix"
    : turned
      ? "with headers down the side"
      : "with headers along the top";
}

interface TableCardProps {
  mapper: Mapper;
  mapping: Mapping;
  entry: TableMapping;
  /** Absent until the mapping as it stands has been checked. */
  messages?: readonly Message[];
  onChange: (entry: TableMapping) => void;
}

/** One table: where it is, what each column holds, what is missing, and what is wrong. */
export function TableCard({ mapper, mapping, entry, messages, onChange }: TableCardProps) {
  const [styles, layout, id] = [useStyles(), useLayout(), useId()];
  const { workbook } = useServices();
  const selecting = useAction();
  const { table, block, match, given } = entry;
  const title = tableTitle(table.name);
  const blocks = block && !mapper.blocks.includes(block) ? [...mapper.blocks, block] : mapper.blocks;
  const others = useMemo(() => mapper.otherLayouts(entry), [mapper, entry]);
  const places: Option<Place>[] = [
    { label: "Not in this workbook", value: undefined },
    ...blocks.flatMap((each): Option<Place>[] => [
      { label: blockName(each), value: each },
      ...(each === block ? others : []).map((other) => ({
        label: `${blockName(each)}, ${layoutName(other)}`,
        value: other,
      })),
    ]),
    ...(workbook.selection ? [{ label: "The selected cells", value: "selection" as const }] : []),
  ];

  function choose(place: Place) {
    if (typeof place === "object" && "block" in place)
      return onChange(mapper.withBlock(mapping, entry, block, place));
    selecting.run(async () => {
      const area = place === "selection" ? await workbook.selection?.() : undefined;
      const chosen = place === "selection" ? area && (await blockAt(workbook, area)) : place;
      onChange(mapper.withBlock(mapping, entry, chosen));
    });
  }

  const isAbsent = !block && given.length === 0;
  const own = isAbsent ? [] : (messages ?? []).filter((message) => message.table === table.name);
  return (
    <section className={layout.card} aria-labelledby={id}>
      <h2 className={mergeClasses(layout.row, layout.strong, styles.heading)}>
        <TableStatus table={table.name} present={!isAbsent} messages={messages} />
        <span id={id}>{title}</span>
      </h2>
      <Quiet>
        {plainAbout(table)}{" "}
        {!block &&
          isRequired(mapping, table) &&
          table.layout === "records" &&
          "No plan can be made without it."}
      </Quiet>
      <Pick label="Where it is" options={places} value={block} onPick={choose} />
      <Messages messages={selecting.messages} urgent />
      {match && <ColumnRows mapping={mapping} entry={entry} onChange={onChange} />}
      {block && !match && <Quiet>These cells are read by their own headers.</Quiet>}
      <GivenValues key={block && blockName(block)} mapping={mapping} entry={entry} onChange={onChange} />
      <Messages messages={own.filter(({ severity }) => severity !== "note")} />
    </section>
  );
}
