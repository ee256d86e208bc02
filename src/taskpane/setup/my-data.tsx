import { Button, makeStyles, mergeClasses, Spinner } from "@fluentui/react-components";
import { useCallback, useEffect, useState } from "react";
import type { Model } from "../../models/model";
import { joinNames } from "../../tables/names";
import { openMapper, type Mapper } from "../../workbook/mapping/mapper";
import {
  givenFor,
  isDemandPast,
  isPassedOver,
  isRequired,
  usesOf,
  type Mapping,
  type TableMapping,
} from "../../workbook/mapping/mapping";
import { isAsked, openFields } from "../../workbook/mapping/questions";
import { checkMapping, saveMapping } from "../../workbook/mapping/save";
import { Disclosure } from "../parts/disclosure";
import { Quiet, Screen, useLayout } from "../parts/layout";
import { Messages, Notice } from "../parts/messages";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";
import { Footer } from "./footer";
import { blockName, TableCard } from "./table-card";

/** The tables are read again after this pause in typing. */
const PAUSE_MILLISECONDS = 300;

const useStyles = makeStyles({
  cards: { gap: "12px" },
});

interface MyDataProps {
  model: Model;
  onClose: () => void;
  onTemplate: () => void;
}

/** What the reader and the model say of a mapping. */
function useCheck(model: Model, mapping: Mapping) {
  const { workbook, planner } = useServices();
  const [settled, setSettled] = useState(mapping);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(mapping), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [mapping]);
  const ask = useCallback(
    () => checkMapping(workbook, planner, model, settled),
    [workbook, planner, model, settled],
  );
  // The last messages stay meanwhile, or the screen would jump at each key.
  return useQuery(ask, { keepLast: true });
}

/** What is on the screen that the user must not confirm unread. */
function toCheck(mapper: Mapper, mapping: Mapping): string {
  const uses = mapping.flatMap((entry) => usesOf(entry).map((use) => ({ entry, use })));
  const guesses = uses.filter(({ use }) => use.guessed).length;
  const unused = uses
    .filter(({ entry, use }) => isPassedOver(mapping, entry, use))
    .map(({ use }) => use.column.header);
  const open = mapping.flatMap((entry) =>
    openFields(mapping, entry).filter((field) => isAsked(mapping, entry, field) && !givenFor(entry, field)),
  );
  const overlooked = mapper.overlooked(mapping).map((block) => `“${blockName(block)}”`);
  return [
    isDemandPast(mapping, new Date().toISOString().slice(0, 10)) &&
      "The dates of the demand have all passed. If these are past sales, choose them as History under More tables.",
    guesses > 0 && `Check ${guesses === 1 ? "the guess" : `the ${guesses} guesses`} first.`,
    unused.length > 0 &&
      `Not used: ${joinNames(
        [...new Set(unused)].map((header) => `“${header}”`),
        "and",
      )}.`,
    overlooked.length > 0 && `Not read, but may belong in the plan: ${joinNames(overlooked, "and")}.`,
    open.length > 0 &&
      `Not given: ${joinNames(
        open.map(({ name }) => name),
        "and",
      )}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Proposal({ model, mapper, onClose }: Omit<MyDataProps, "onTemplate"> & { mapper: Mapper }) {
  const [styles, layout] = [useStyles(), useLayout()];
  const { service, host, jobsOf } = useServices();
  const [mapping, setMapping] = useState(mapper.proposal);
  const check = useCheck(model, mapping);
  const messages = check.value?.messages;

  async function save() {
    await service.edit((workbook) => saveMapping(workbook, mapping));
    onClose();
    void jobsOf(model).solve();
  }

  const change = (entry: TableMapping) =>
    setMapping((last) => last.map((each) => (each.table === entry.table ? entry : each)));
  const isMain = ({ table }: TableMapping, index: number) =>
    isRequired(mapper.proposal, table) ||
    table.layout === "settings" ||
    mapper.proposal[index].block !== undefined;
  const cards = (main: boolean) => (
    <div className={mergeClasses(layout.columns, styles.cards)}>
      {mapping
        .filter((entry, index) => isMain(entry, index) === main)
        .map((entry) => (
          <TableCard key={entry.table.name} {...{ mapper, mapping, entry, messages }} onChange={change} />
        ))}
    </div>
  );
  const unused = mapper.blocks.filter((block) => mapping.every((entry) => entry.block !== block));
  const general = (messages ?? []).filter(({ table, severity }) => !table && severity !== "note");

  return (
    <>
      <p className={layout.text}>
        Check what each of your columns holds. Your choices are kept in the workbook, and none of your cells
        is changed.
      </p>
      {cards(true)}
      {unused.length > 0 && (
        <Notice severity="note">
          Not used:{" "}
          {joinNames(
            unused.map((block) => `“${blockName(block)}”`),
            "and",
          )}
        </Notice>
      )}
      {!mapping.every(isMain) && <Disclosure title="More tables">{cards(false)}</Disclosure>}
      <Messages messages={[...check.faults, ...mapper.notices, ...general]} />
      {host === "excel" && (
        <Quiet>A formula that is already in a cell takes up new choices when you enter it again.</Quiet>
      )}
      <Footer
        label="Confirm and solve"
        caution={toCheck(mapper, mapping)}
        confirm={save}
        onCancel={onClose}
      />
    </>
  );
}

/** Proposes which block is which table and which column is which field, for the user to confirm or correct. */
export function MyDataScreen({ model, onClose, onTemplate }: MyDataProps) {
  const { workbook } = useServices();
  const { value: mapper, faults } = useQuery(
    useCallback(() => openMapper(workbook, model), [workbook, model]),
    { once: true },
  );
  return (
    <Screen title="Use my data" back={{ label: `Back to ${model.title}`, go: onClose }}>
      <Messages messages={faults} urgent />
      {!mapper && faults.length === 0 && <Spinner label="Looking through your sheets…" />}
      {mapper?.blocks.length === 0 ? (
        <Notice severity="note">
          <span>
            No sheet of this workbook has a table of your own. Open a workbook that has, or start from a
            template.
          </span>
          <Button onClick={onTemplate}>Start from a template</Button>
        </Notice>
      ) : (
        mapper && <Proposal model={model} mapper={mapper} onClose={onClose} />
      )}
    </Screen>
  );
}
