const { spawn, spawnSync } = require("node:child_process");
const { X509Certificate } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { manifestFor } = require("../config/manifest");
const { root } = require("./install");

/** Several hundred MB, and of no use without desktop Excel, so npx fetches this exact release when first needed. */
const DEBUGGING = "office-addin-debugging@7.0.0";
const MANIFEST = ".cache/manifest.xml";

function hasDesktopExcel(
  platform = process.platform,
  exists = fs.existsSync,
  registered = (key) => spawnSync("reg", ["query", key], { stdio: "ignore" }).status === 0,
) {
  if (platform === "win32") return registered("HKCR\\Excel.Application\\CLSID");
  const folders = ["/Applications", path.join(os.homedir(), "Applications")];
  return platform === "darwin" && folders.some((folder) => exists(path.join(folder, "Microsoft Excel.app")));
}

/** May ask the user for permission to trust the certificate. */
function trustCertificate() {
  return require("office-addin-dev-certs").getHttpsServerOptions();
}

/** The certificate that office-addin-dev-certs made earlier, if it is still valid. Never asks anything. */
function existingCertificate(folder = path.join(os.homedir(), ".office-addin-dev-certs")) {
  try {
    const [cert, key] = ["crt", "key"].map((ending) =>
      fs.readFileSync(path.join(folder, `localhost.${ending}`)),
    );
    return Date.parse(new X509Certificate(cert).validTo) > Date.now() ? { cert, key } : undefined;
  } catch {
    return undefined;
  }
}

/** Resolves to whether it worked. A shell is needed to find npx on Windows, and the line holds no input. */
function debugging(words) {
  const child = spawn(`npx --yes ${DEBUGGING} ${words}`, { cwd: root, shell: true, stdio: "inherit" });
  return new Promise((resolve) =>
    child.on("error", () => resolve(false)).on("exit", (code) => resolve(code === 0)),
  );
}

function sideload(url) {
  fs.mkdirSync(path.dirname(path.join(root, MANIFEST)), { recursive: true });
  fs.writeFileSync(path.join(root, MANIFEST), manifestFor(url));
  return debugging(`start ${MANIFEST} desktop --app excel --no-debug`);
}

const unload = () => debugging(`stop ${MANIFEST}`);

module.exports = { existingCertificate, hasDesktopExcel, sideload, trustCertificate, unload };
