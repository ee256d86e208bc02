import { deflateSync, Inflate, Zip, ZipPassThrough, type ZipInputFile } from "fflate";
import { LIMITS } from "../../../tables/limits";
import { damaged, encrypted, notAnArchive, tooLarge } from "./refusals";

/** A file of a zip archive, still packed. */
export interface Entry {
  readonly packed: Uint8Array;
  readonly compression: number;
  readonly size: number;
  readonly crc: number;
}

const DEFLATED = 8;
const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const SEE_ZIP64 = 0xffffffff;
/** Deflate packs up to 1,032 to 1, so one step unpacks 17 MB at most. */
const STEP_BYTES = 2 ** 14;
/** A fixed date makes equal workbooks equal files. */
const MODIFIED = new Date(2000, 0, 1);

/** fflate's own reader checks neither checksums nor stated sizes, and a flipped bit could change a price. */
function listEntries(bytes: Uint8Array, fileName: string): Map<string, Entry> | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const word = (at: number) => view.getUint32(at, true);
  const long = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (word(end) !== SIGNATURE.end) end--;
  const end64 = end >= 20 && word(end - 20) === SIGNATURE.locator64 ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  let at = end64 === undefined ? word(end + 16) : long(end64 + 48);

  const entries = new Map<string, Entry>();
  for (let index = 0; index < count; index++) {
    if (word(at) !== SIGNATURE.entry) return undefined;
    if (short(at + 8) & 1) throw encrypted(fileName);
    const extras = at + 46 + short(at + 28);
    let wide = extras;
    while (wide < extras + short(at + 30) && short(wide) !== 1) wide += 4 + short(wide + 2);
    wide -= 4;
    const [size, length, header] = [24, 20, 42].map((field) =>
      word(at + field) === SEE_ZIP64 ? long((wide += 8)) : word(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.set(new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll("\\", "/"), {
      packed: bytes.subarray(start, start + length),
      compression: short(at + 10),
      size,
      crc: word(at + 16),
    });
    at = extras + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** Applies the limits on size before anything is unpacked. */
export function readArchive(bytes: Uint8Array, fileName: string): Map<string, Entry> {
  if (bytes.length > LIMITS.fileBytes) throw tooLarge(fileName, "file", bytes.length, LIMITS.fileBytes);
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] > 8) throw notAnArchive(bytes, fileName);
  let entries: Map<string, Entry> | undefined;
  try {
    entries = listEntries(bytes, fileName);
  } catch (thrown) {
    // Reading past either end of the bytes is how a cut file shows.
    if ((thrown as Error).name !== "RangeError") throw thrown;
  }
  if (!entries) throw damaged(fileName, "it is cut short or its list of parts is broken");
  const unpacked = [...entries.values()].reduce((sum, entry) => sum + entry.size, 0);
  if (unpacked > LIMITS.unpackedBytes) throw tooLarge(fileName, "unpacked", unpacked, LIMITS.unpackedBytes);
  return entries;
}

function checksum(bytes: Uint8Array): number {
  const file = new ZipPassThrough("");
  file.ondata = () => undefined;
  file.push(bytes, true);
  return file.crc >>> 0;
}

/** Throws as soon as the entry outgrows its stated size. */
export function unpack({ packed, compression, size, crc }: Entry): Uint8Array {
  const bytes = compression === DEFLATED ? new Uint8Array(size) : new Uint8Array(packed);
  if (compression === DEFLATED) {
    let filled = 0;
    const inflate = new Inflate((chunk) => {
      if (filled + chunk.length > size) throw new Error("it is larger than it says");
      bytes.set(chunk, filled);
      filled += chunk.length;
    });
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
  }
  if (checksum(bytes) !== crc) throw new Error("its checksum is wrong");
  return bytes;
}

export function pack(bytes: Uint8Array, { quickly = false } = {}): Entry {
  return {
    packed: deflateSync(bytes, quickly ? { level: 1 } : {}),
    compression: DEFLATED,
    size: bytes.length,
    crc: checksum(bytes),
  };
}

export function writeArchive(entries: Iterable<readonly [string, Entry]>): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((failure, chunk) => {
    if (failure) throw failure;
    chunks.push(chunk);
  });
  for (const [filename, { packed, compression, size, crc }] of entries) {
    const file: ZipInputFile = { filename, compression, size, crc, mtime: MODIFIED };
    zip.add(file);
    file.ondata?.(null, packed as Uint8Array<ArrayBuffer>, true);
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
