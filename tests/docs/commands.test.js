import fs from "node:fs";
import path from "node:path";
import { dist, root } from "../../config/webpack.shared";
import { CLI, execute, scratchFolder } from "../cli/support";
import { pages, tokensOf } from "./support";

const inScratch = scratchFolder();

const blocksOf = (page, language) =>
  tokensOf(page, "code")
    .filter(({ lang }) => lang === language)
    .map(({ text }) => text);

/** Each `lotwise` line but `serve`, which does not end, as its words. */
function commandsOf(page) {
  return blocksOf(page, "sh")
    .flatMap((block) => block.match(/(?<=^(?:npx )?lotwise |^node dist\/node\/cli\.js )(?!serve).*/gm) ?? [])
    .map((line) =>
      [...line.replace(/\s+#.*/, "").matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(
        ([, a, b, c]) => a ?? b ?? c,
      ),
    );
}

/** A folder like a reader's: the examples, the package, and the workbook that `lotwise example` gave them. */
function readersFolder(name, withBook) {
  const folder = inScratch(name);
  fs.cpSync(path.join(root, "examples"), path.join(folder, "examples"), { recursive: true });
  if (withBook) fs.copyFileSync(path.join(root, "examples/papers.xlsx"), path.join(folder, "book.xlsx"));
  const installed = path.join(folder, "node_modules/lotwise");
  fs.mkdirSync(installed, { recursive: true });
  fs.copyFileSync(path.join(root, "package.json"), path.join(installed, "package.json"));
  fs.symlinkSync(dist, path.join(installed, "dist"), "junction");
  return folder;
}

test.each(pages.filter((page) => commandsOf(page).length > 0))("the commands in %s succeed", async (page) => {
  const commands = commandsOf(page);
  const cwd = readersFolder(path.basename(page), commands[0][0] !== "example");
  for (const words of commands) {
    const { code, stderr } = await execute(process.execPath, [CLI, ...words], { cwd });
    expect({ words, code, stderr }).toEqual({ words, code: 0, stderr: "" });
  }
});

test("the script prints what its comments say", async () => {
  const [script] = blocksOf("docs/command-line.md", "js");
  const cwd = readersFolder("script", true);
  fs.writeFileSync(path.join(cwd, "script.mjs"), script);
  const stdout = `${script.match(/(?<=; \/\/ ).*/g).join("\n")}\n`;
  expect(await execute(process.execPath, ["script.mjs"], { cwd })).toEqual({ code: 0, stdout, stderr: "" });
});
