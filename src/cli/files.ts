import { randomUUID } from "node:crypto";
import { access, constants, open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import { LIMITS } from "../tables/limits";
import { messagesOf, Refusal } from "../tables/message";
import { joinNames } from "../tables/names";
import { openXlsx, type XlsxWorkbook } from "../workbook/xlsx";
import { tooLarge } from "../workbook/xlsx/package/refusals";
import { UsageError } from "./usage";

const NOT_ALLOWED = "permission is denied. Close it if it is open in Excel, or choose another place";
const NOT_THERE = "there is no such file or folder. Check the path";
const REASONS: Record<string, string | undefined> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EBUSY: NOT_ALLOWED,
  ENOSPC: "the disk is full. Free some space",
};

/** Puts a failure of the file system in the user's words. */
export async function trying<Done>(
  verb: "read" | "write",
  path: string,
  work: () => Promise<Done>,
): Promise<Done> {
  try {
    return await work();
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    const reason = REASONS[(thrown as NodeJS.ErrnoException).code ?? ""] ?? messagesOf(thrown)[0].text;
    throw new Refusal(`Cannot ${verb} ${path}: ${reason}.`);
  }
}

export function readWorkbook(path: string): Promise<XlsxWorkbook> {
  return trying("read", path, async () => {
    const facts = await stat(path);
    if (!facts.isFile()) throw new Refusal(`${path} is not a file. Give the path of an .xlsx workbook.`);
    if (facts.size > LIMITS.fileBytes) throw tooLarge(basename(path), "file", facts.size, LIMITS.fileBytes);
    return openXlsx(await readFile(path), basename(path));
  });
}

export const factsOf = (path: string) => stat(path, { bigint: true }).catch(() => undefined);

/** To be called before the work starts. Files are compared by identity, so that no link hides the input. */
export async function checkOutput(out: string, input?: string): Promise<void> {
  const [target, source] = [await factsOf(out), input === undefined ? undefined : await factsOf(input)];
  if (target && source && target.dev === source.dev && target.ino === source.ino) {
    throw new UsageError(`${out} is the input, which Lotwise never replaces. Give --out another name.`);
  }
  if (target && !target.isFile())
    throw new UsageError(`${out} is not a file. Give the name of a file to write.`);
  await trying("write", out, () => access(dirname(out), constants.W_OK));
}

/**
 * Other programs go by a file's extension, and Excel refuses a workbook whose extension denies its macros. A name
 * without one claims nothing.
 */
export function checkExtension(out: string, allowed: readonly string[]): void {
  if (["", ...allowed].includes(extname(out).toLowerCase())) return;
  throw new UsageError(
    `${out} would not be the kind of file that its name says. End its name in ${joinNames(allowed)}.`,
  );
}

/** A copy is the same kind of file as its input. */
export const extensionOfCopy = (input: string): string =>
  extname(input).toLowerCase() === ".xlsm" ? ".xlsm" : ".xlsx";

/** The file appears under its name only when all of it is on disk. */
export function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  return trying("write", path, async () => {
    const target = await realpath(path).catch(() => path);
    const draft = join(dirname(target), `.lotwise-${randomUUID()}.tmp`);
    const file = await open(draft, "wx", Number((await factsOf(target))?.mode ?? 0o666) & 0o777);
    try {
      await file
        .writeFile(content)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}
