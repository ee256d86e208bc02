import { LIMITS } from "../../../tables/limits";
import { figure, Refusal } from "../../../tables/message";

export function damaged(fileName: string, detail: string): Refusal {
  return new Refusal(
    `${fileName} is damaged (${detail}). Open it in Excel, let Excel repair it, and save it as an Excel Workbook (.xlsx).`,
  );
}

export function otherFormat(fileName: string, format: string): Refusal {
  return new Refusal(`${fileName} is ${format}. Open it in Excel and save it as an Excel Workbook (.xlsx).`);
}

const megabytes = (bytes: number) => `${Math.ceil(bytes / 2 ** 20).toLocaleString("en-US")} MB`;

export function tooLarge(
  fileName: string,
  measure: "file" | "unpacked",
  bytes: number,
  limit: number,
): Refusal {
  return new Refusal(
    `${fileName} ${measure === "file" ? "is" : "unpacks to"} ${megabytes(bytes)}, and the limit on ${measure} size ` +
      `is ${megabytes(limit)}. Copy the input tables to a workbook of their own.`,
  );
}

export function crowded(sheet: string): Refusal {
  return new Refusal(
    `The sheet "${sheet}" is past the limit of ${figure(LIMITS.tableCells)} filled or formatted cells. ` +
      "Copy the input tables to a sheet of their own.",
  );
}

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED_STREAM = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);

function holds(bytes: Uint8Array, pattern: readonly number[], at: number): boolean {
  return pattern.every((byte, index) => bytes[at + index] === byte);
}

function isEncrypted(bytes: Uint8Array): boolean {
  // A compound file names its streams in directory entries of 128 bytes.
  for (let at = 0; at < bytes.length; at += 128) if (holds(bytes, ENCRYPTED_STREAM, at)) return true;
  return false;
}

export function encrypted(fileName: string): Refusal {
  return new Refusal(
    `${fileName} is encrypted. Open it in Excel, remove the password under File > Info > Protect Workbook, and ` +
      "save a copy; or solve it inside Excel with the add-in.",
  );
}

/** Says what a file is when it is not a zip archive. Its bytes decide, since files get renamed. */
export function notAnArchive(bytes: Uint8Array, fileName: string): Refusal {
  if (bytes.length === 0)
    return new Refusal(`${fileName} is empty. Save the workbook again as an .xlsx file.`);
  if (holds(bytes, COMPOUND_FILE, 0)) {
    return isEncrypted(bytes) ? encrypted(fileName) : otherFormat(fileName, "in the old .xls format");
  }
  const wide = holds(bytes, [0xff, 0xfe], 0);
  if (wide || bytes.subarray(0, 1024).every((byte) => byte >= 9)) {
    return new Refusal(
      `${fileName} is a text file, such as a .csv, and not a workbook. Open it in Excel, give each table its name ` +
        "(or a sheet with that name), and save it as an Excel Workbook (.xlsx).",
    );
  }
  return otherFormat(fileName, "damaged or not a workbook");
}
