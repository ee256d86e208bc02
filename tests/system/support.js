import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { execute } from "../cli/support";

/** Opens a file in LibreOffice and saves it again. Resolves to the new file's path. */
export async function convert(inScratch, file, format = "xlsx") {
  const profile = `-env:UserInstallation=${pathToFileURL(inScratch("profile"))}`;
  const folder = fs.mkdtempSync(inScratch("converted-"));
  const { code } = await execute("soffice", [
    profile,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    folder,
    file,
  ]);
  expect(code).toBe(0);
  return path.join(folder, `${path.parse(file).name}.${format}`);
}
