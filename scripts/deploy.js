const fs = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { contentPolicy } = require("../config/content-policy");
const { folderUrl, manifestFor, metadataFor } = require("../config/manifest");
const { officeJsUrl, paneFor } = require("../config/office-js");
const { dist } = require("../config/webpack.shared");

const USAGE = "Usage: npm run deploy -- https://host/path [--out FOLDER] [--office-js WHERE]";
const HEADERS = "_headers";
const MARK = "# Written by Lotwise's deploy command.";

/** In the format of Netlify and Cloudflare Pages. A worker takes its policy from its own script's headers. */
function headersFor(url) {
  const fresh = "Cache-Control: no-cache";
  const rules = [
    [
      "static/*",
      "Cache-Control: public, max-age=31536000, immutable",
      `Content-Security-Policy: ${contentPolicy({ office: false })}`,
    ],
    // Excel on the web fetches these from its own page.
    ...["functions.json", "functions.js", "shortcuts.json"].map((file) => [
      file,
      fresh,
      "Access-Control-Allow-Origin: *",
    ]),
    ...["", "index.html", "taskpane.html", "manifest.xml", "help/*"].map((file) => [file, fresh]),
    // Excel for Windows shows no ribbon icon that it may not cache.
    ["assets/*", "Cache-Control: public, max-age=86400"],
  ];
  const { pathname } = new URL(url);
  return (
    [MARK, ...rules.map(([file, ...headers]) => [pathname + file, ...headers].join("\n  "))].join("\n") + "\n"
  );
}

function isReplaceable(folder) {
  if (!fs.existsSync(folder) || fs.readdirSync(folder).length === 0) return true;
  const headers = path.join(folder, HEADERS);
  return fs.existsSync(headers) && fs.readFileSync(headers, "utf8").startsWith(MARK);
}

/** Nothing is deleted: a pane that is still open goes on asking for the hashed files of its own release. */
function deploy({ url, folder, officeJs }) {
  const built = path.join(dist, "web");
  if (!fs.existsSync(path.join(built, "functions.json")))
    throw new Error("Nothing is built. Run npm run build first.");
  if (!isReplaceable(folder)) throw new Error(`${folder} holds other files. Choose a new or empty folder.`);
  const read = (file) => fs.readFileSync(path.join(built, file), "utf8");
  const write = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  fs.mkdirSync(folder, { recursive: true });
  write(HEADERS, headersFor(url));
  fs.cpSync(built, folder, { recursive: true });
  write("manifest.xml", manifestFor(url));
  write("functions.json", metadataFor(read("functions.json"), url));
  write("taskpane.html", paneFor(read("taskpane.html"), officeJs));
}

function readArguments() {
  const options = { out: { type: "string" }, "office-js": { type: "string", default: "public" } };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  if (positionals.length !== 1)
    throw new Error("Give one address: the one from which the folder will be served.");
  // npm runs scripts in the project's root, and INIT_CWD is where the user typed the command.
  const folder = values.out ? path.resolve(process.env.INIT_CWD ?? "", values.out) : path.join(dist, "site");
  return { url: folderUrl(positionals[0]), folder, officeJs: officeJsUrl(values["office-js"]) };
}

let request;
try {
  request = readArguments();
  deploy(request);
  console.log(
    `Wrote ${request.folder}\nServe it at ${request.url}\nThen give Excel ${request.url}manifest.xml`,
  );
} catch (thrown) {
  console.error(request ? thrown.message : `${thrown.message}\n${USAGE}`);
  process.exitCode = request ? 1 : 2;
}
