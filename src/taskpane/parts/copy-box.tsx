import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { CopyRegular } from "../icons";
import { Row, Stack, useLayout } from "./layout";

/** Laying out more text than this would hold up the pane. */
const SHOWN_CHARACTERS = 20_000;

const useStyles = makeStyles({
  text: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

/** Text to take elsewhere. Excel may deny the clipboard to a pane, so the keyboard's copy gives all of it too. */
export function CopyBox({ label, text }: { label: string; text: string }) {
  const styles = useStyles();
  const layout = useLayout();
  const box = useRef<HTMLTextAreaElement>(null);
  const [said, setSaid] = useState("");
  const shown =
    text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}\n… (Copy takes all of it)` : text;

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setSaid("Copied.");
    } catch {
      box.current?.focus();
      box.current?.select();
      setSaid("Press Ctrl+C, or ⌘C on a Mac.");
    }
  }

  return (
    <Stack>
      <Textarea
        ref={box}
        aria-label={label}
        readOnly
        rows={8}
        resize="vertical"
        value={shown}
        textarea={{ className: styles.text }}
        onCopy={(event) => {
          if (event.currentTarget.selectionEnd - event.currentTarget.selectionStart < shown.length) return;
          event.preventDefault();
          event.clipboardData.setData("text/plain", text);
          setSaid("Copied.");
        }}
      />
      <Row>
        <Button icon={<CopyRegular />} onClick={() => void copy()}>
          Copy
        </Button>
        <span role="status" className={layout.quiet}>
          {said}
        </span>
      </Row>
    </Stack>
  );
}
