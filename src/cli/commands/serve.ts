import { readFile } from "node:fs/promises";
import { trying } from "../files";
import type { Outcome } from "../outcome";
import { serveFolder } from "../server";
import { UsageError } from "../usage";

export interface ServeFlags {
  readonly port: number;
  readonly cert?: string;
  readonly key?: string;
}

const read = (path: string) => trying("read", path, () => readFile(path));

export async function serveCommand({ port, cert, key }: ServeFlags): Promise<Outcome> {
  if ((cert === undefined) !== (key === undefined)) throw new UsageError("Give --cert and --key together.");
  const https =
    cert === undefined || key === undefined ? undefined : { cert: await read(cert), key: await read(key) };
  const { url } = await serveFolder({ port, https });
  const lines = [
    `Lotwise in your browser:  ${url}`,
    `Manifest for Excel:       ${url}manifest.xml`,
    `How to load it in Excel:  ${url}help/install.html`,
    ...(https ? [] : ["Excel itself needs HTTPS: add --cert and --key."]),
    "Press Ctrl-C to stop.",
  ];
  return { succeeded: true, text: () => lines.join("\n") };
}
