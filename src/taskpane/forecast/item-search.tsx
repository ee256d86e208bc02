import { Combobox, Field, makeStyles, Option } from "@fluentui/react-components";
import { useState } from "react";
import type { ItemOutlook } from "../../models/outlook";
import { counted } from "../../models/shared/words";

/** A list of thousands is slow to draw and to scroll, so the rest is reached by typing. */
const MOST_LISTED = 50;

const useStyles = makeStyles({
  field: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  box: { minWidth: 0, "& > input": { width: "100%" } },
  list: { maxHeight: "260px" },
});

interface ItemSearchProps {
  items: readonly ItemOutlook[];
  chosen: ItemOutlook;
  onChoose: (item: ItemOutlook) => void;
}

export function ItemSearch({ items, chosen, onChoose }: ItemSearchProps) {
  const styles = useStyles();
  const [typed, setTyped] = useState<string>();
  // Text that is pasted comes with no key, and would leave the list closed.
  const [open, setOpen] = useState(false);
  const wanted = (typed ?? "").trim().toLowerCase();
  const nameOf = (index: number) => String(items[index].name).toLowerCase();
  const found = [...items.keys()]
    .filter((index) => nameOf(index).includes(wanted))
    .sort((a, b) => Number(nameOf(b) === wanted) - Number(nameOf(a) === wanted));
  return (
    <Field label="Item" hint={`Type to search ${counted(items.length, "item")}.`} className={styles.field}>
      <Combobox
        className={styles.box}
        listbox={{ className: styles.list }}
        value={typed ?? String(chosen.name)}
        selectedOptions={[String(items.indexOf(chosen))]}
        onFocus={(event) => event.target.select()}
        open={open}
        onOpenChange={(_, data) => setOpen(data.open)}
        onChange={(event) => {
          setTyped(event.target.value);
          setOpen(true);
        }}
        onBlur={() => setTyped(undefined)}
        onOptionSelect={(_, { optionValue }) => {
          if (optionValue === undefined) return;
          setTyped(undefined);
          onChoose(items[Number(optionValue)]);
        }}
      >
        {found.slice(0, MOST_LISTED).map((index) => (
          <Option key={index} value={String(index)}>
            {String(items[index].name)}
          </Option>
        ))}
        {(found.length === 0 || found.length > MOST_LISTED) && (
          <Option disabled text="">
            {found.length === 0
              ? "No item of the plan has that name."
              : `Type more to see the other ${found.length - MOST_LISTED}.`}
          </Option>
        )}
      </Combobox>
    </Field>
  );
}
