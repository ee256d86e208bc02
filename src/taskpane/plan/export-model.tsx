import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { Model } from "../../models/model";
import type { ExportFormat } from "../../planning/types";
import type { Variant } from "../../workbook/service-types";
import { ArrowDownloadRegular } from "../icons";
import { CopyBox } from "../parts/copy-box";
import { download } from "../parts/download";
import { Quiet, Row, Section } from "../parts/layout";
import { Messages } from "../parts/messages";
import { describeVariant } from "../scenarios/describe";
import { useAction } from "../state/requests";
import { useServices } from "../state/services";

const FORMATS: readonly ExportFormat[] = ["lp", "mps"];

export function ExportModel({ model, variant }: { model: Model; variant?: Variant }) {
  const { service } = useServices();
  const exporting = useAction();
  const [file, setFile] = useState<{ name: string; text: string }>();

  async function exportAs(format: ExportFormat) {
    setFile(undefined);
    const name = `${model.name}.${format}`;
    const text = await service.export(model, format, variant);
    setFile({ name, text });
    download(name, text, "text/plain");
  }

  return (
    <Section
      title="Use another solver"
      about="Saves the model as a file that solvers such as Gurobi, CPLEX and CBC read."
    >
      {variant && <Quiet>{describeVariant(variant)}</Quiet>}
      <Row>
        {FORMATS.map((format) => (
          <Button
            key={format}
            icon={<ArrowDownloadRegular />}
            disabledFocusable={exporting.busy}
            onClick={() => exporting.run(() => exportAs(format))}
          >
            Export {format.toUpperCase()}
          </Button>
        ))}
      </Row>
      <Messages messages={exporting.messages} urgent />
      {file && (
        <>
          <Quiet>If no download began, copy this text and save it as {file.name}.</Quiet>
          <CopyBox label={file.name} text={file.text} />
        </>
      )}
    </Section>
  );
}
