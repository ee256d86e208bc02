import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { bySupplier, csvFile, type Dispatch, ordersCsv, orderText } from "../../planning/orders";
import { note } from "../../tables/message";
import { CopyBox } from "../parts/copy-box";
import { download } from "../parts/download";
import { Quiet, Row, Stack } from "../parts/layout";
import { Messages } from "../parts/messages";
import { Pick } from "../parts/pick";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";

function MailText({ dispatch }: { dispatch: Dispatch }) {
  const orders = bySupplier(dispatch);
  const [name, setName] = useState(orders[0].name);
  const order = orders.find((each) => each.name === name) ?? orders[0];
  return (
    <>
      {orders.length > 1 && (
        <Pick
          label="Supplier"
          options={orders.map((each) => ({ label: each.name, value: each.name }))}
          value={order.name}
          onPick={setName}
        />
      )}
      <CopyBox key={order.name} label={`Order to ${order.supplier}`} text={orderText(order)} />
    </>
  );
}

/** The ways in which orders leave the workbook. */
export function SendOrders({ dispatch, disabled }: { dispatch: Dispatch; disabled?: boolean }) {
  const { service } = useServices();
  const writing = useEdit();
  const [shown, setShown] = useState<"mail" | "csv">();
  const idle = disabled || dispatch.lines.length === 0;
  const fileName = `orders ${dispatch.period}.csv`.replace(/[\\/:*?"<>|]/g, "-");

  async function writeSheets() {
    const placed = await service.writeOrderSheets(dispatch, { show: true });
    const sheets = placed.map(({ sheet }) => `"${sheet}"`).join(", ");
    return [note(`Written to ${sheets}, ready to print.`), ...placed.flatMap(({ messages }) => messages)];
  }

  function exportCsv() {
    setShown("csv");
    download(fileName, csvFile(dispatch), "text/csv");
  }

  return (
    <Stack>
      <Row>
        <Button
          size="small"
          disabledFocusable={idle || writing.busy}
          onClick={() => writing.run(writeSheets)}
        >
          Order sheets
        </Button>
        <Button
          size="small"
          disabledFocusable={idle}
          aria-expanded={shown === "mail"}
          onClick={() => setShown(shown === "mail" ? undefined : "mail")}
        >
          Text for a mail
        </Button>
        <Button size="small" disabledFocusable={idle} onClick={exportCsv}>
          Export CSV
        </Button>
      </Row>
      <Messages messages={writing.messages} urgent />
      {!idle && shown === "mail" && <MailText dispatch={dispatch} />}
      {!idle && shown === "csv" && (
        <>
          <Quiet>If no download began, copy this text and save it as {fileName}.</Quiet>
          <CopyBox label={fileName} text={ordersCsv(dispatch)} />
        </>
      )}
    </Stack>
  );
}
