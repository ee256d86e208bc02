import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../config/webpack.shared";
import { execute, printed, scratchFolder } from "../cli/support";

jest.setTimeout(900_000);

const inScratch = scratchFolder();
const clone = inScratch("clone");

/** A user's shell has none of the settings that npm gives to this test. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|package_|lifecycle_|config_local_prefix)|LOTWISE_|NODE_ENV)/.test(name),
  ),
);

async function run(cwd, command, ...words) {
  const { code, stdout, stderr } = await execute(command, words, { cwd, env });
  if (code !== 0) throw new Error(`${command} ${words.join(" ")} failed:\n${stdout}\n${stderr}`);
  return stdout;
}

async function projectWith(name, source) {
  const folder = inScratch(name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", source);
  return folder;
}

async function expectWorking(folder, lotwise = path.join(folder, "node_modules/.bin/lotwise")) {
  await run(folder, lotwise, "example", "book.xlsx");
  const { results } = JSON.parse(await run(folder, lotwise, "solve", "book.xlsx", "--json"));
  expect(results.map(({ status }) => status)).toEqual(Array(7).fill("optimal"));

  const server = execute(lotwise, ["serve", "--port", "0"], { cwd: folder, env });
  try {
    const url = await printed(server, /http:\/\/localhost:\d+\//);
    expect(await (await fetch(`${url}manifest.xml`)).text()).toContain(`${url}taskpane.html`);
    for (const page of ["", "taskpane.html", "help/latex.html"])
      expect((await fetch(url + page)).status).toBe(200);
    expect((await fetch(`${url}package.json`)).status).toBe(404);
  } finally {
    server.child.kill();
    await server;
  }
}

beforeAll(() => run(inScratch(), "git", "clone", "--quiet", root, clone));

test("the tarball of a fresh clone holds only what it needs, and works", async () => {
  const [{ filename, files }] = Object.values(JSON.parse(await run(clone, "npm", "pack", "--json")));
  const paths = files.map((file) => file.path);
  expect(paths.filter((file) => !/^dist\/(node|web)\//.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  expect(paths.filter((file) => /office(\.debug)?\.js|excel-win32|\.map$/.test(file))).toEqual([]);

  const folder = await projectWith("from-tarball", path.join(clone, filename));
  expect(fs.readdirSync(path.join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "lotwise",
  ]);
  for (const half of ["node", "web"]) {
    const notices = fs.readFileSync(
      path.join(folder, "node_modules/lotwise/dist", half, "THIRD-PARTY-NOTICES.txt"),
      "utf8",
    );
    expect(notices).toMatch(/Copyright \(c\) \d+ HiGHS/);
  }
  await expectWorking(folder);

  const script = `import { solve, type Report } from "lotwise";
    export const report: Report = await solve("mix", { Mix_Parameters: [["Demand", 480]] });
    // @ts-expect-error
    await solve("mix", { Mix_Parameters: 480 });`;
  fs.writeFileSync(path.join(folder, "script.mts"), script);
  await run(
    folder,
    path.join(root, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "script.mts",
  );
});

test("npm start prints the web page's address, and stops on Ctrl-C", async () => {
  const server = execute("npm", ["start", "--", "--web", "--port", "0"], { cwd: clone, env, detached: true });
  try {
    const [url] = (await printed(server, /https?:\/\/localhost:\d+\/\s[^]*Upload My Add-in/)).split(/\s/);
    expect(new URL(url).hostname).toBe("localhost");
  } finally {
    process.kill(-server.child.pid, "SIGINT");
    await server;
  }
});

test("an install from a git URL works", async () => {
  await expectWorking(await projectWith("from-git", `git+${pathToFileURL(clone)}`));
});

test("a global install from a git URL works", async () => {
  const prefix = inScratch("global");
  await run(
    inScratch(),
    "npm",
    "install",
    "--global",
    "--prefix",
    prefix,
    "--prefer-offline",
    `git+${pathToFileURL(clone)}`,
  );
  await expectWorking(prefix, path.join(prefix, "bin/lotwise"));
});
