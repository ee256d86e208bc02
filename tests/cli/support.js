import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { dist } from "../../config/webpack.shared";
import { inlinePlanner } from "../../src/planning/workers/inline";
import { openWorkbookService } from "../../src/workbook/service";
import { emptyXlsx, openXlsx } from "../../src/workbook/xlsx";

export const CLI = path.join(dist, "node/cli.js");

/** A folder that is removed after the file's tests. Gives the path of a name in it. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lotwise-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return (...names) => path.join(folder, ...names);
}

/** Starts a program. The promise of its end also holds the process, as `child`. */
export function execute(command, words, options) {
  const child = spawn(command, words, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output })),
  );
  return Object.assign(ended, { child });
}

/** Resolves to the first match of what a running program prints. */
export function printed(running, pattern, stream = "stdout") {
  let text = "";
  return new Promise((resolve, reject) => {
    running.child[stream].on(
      "data",
      (more) => pattern.test((text += more)) && resolve(pattern.exec(text)[0]),
    );
    running.then(
      ({ stderr }) => reject(new Error(`It ended without printing ${pattern}. ${stderr}`)),
      reject,
    );
  });
}

export const lotwise = (...words) => execute(process.execPath, [CLI, ...words]);

export async function lotwiseJson(...words) {
  const { stdout, ...rest } = await lotwise(...words, "--json");
  return { ...rest, ...JSON.parse(stdout) };
}

/** Each table goes on a sheet of its own, at B2, under its name. */
export async function writeBook(file, tables) {
  const workbook = emptyXlsx();
  for (const [name, cells] of Object.entries(tables)) {
    const area = { sheet: `${name} data`, row: 1, column: 1, rows: cells.length, columns: cells[0].length };
    await workbook.apply([
      { kind: "add sheet", sheet: area.sheet },
      { kind: "write", at: area, cells },
      { kind: "name", name, area },
    ]);
  }
  fs.writeFileSync(file, await workbook.save());
  return file;
}

export const readBook = (file) => openXlsx(fs.readFileSync(file), file);

/** Does to a file what a user would do in the pane. */
export async function editBook(file, edit) {
  const workbook = await readBook(file);
  await edit(openWorkbookService(workbook, inlinePlanner()), workbook);
  fs.writeFileSync(file, await workbook.save());
}

export async function namedCells(file, name) {
  const workbook = await readBook(file);
  const { area } = (await workbook.outline()).names.find((each) => each.name === name);
  return (await workbook.read([area]))[0].cells;
}
