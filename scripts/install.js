// Runs before any package is installed, so it uses Node's own modules only.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.resolve(__dirname, "..");

function readJson(...steps) {
  const file = path.join(root, ...steps);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : undefined;
}

/** Runs npm in the project, and exits if it fails. Its output goes to standard error, clear of the caller's own. */
function npm(command) {
  // The npm that called us may have been told to work globally, elsewhere or not at all, and its settings are inherited.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|production)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status } = spawnSync(`npm ${command}`, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  return Object.keys(readJson("package.json").devDependencies).every(
    (name) =>
      readJson("node_modules", name, "package.json")?.version === packages[`node_modules/${name}`]?.version,
  );
}

function install() {
  if (isInstalled()) return;
  console.error("Installing the build tools. This happens once.");
  npm("ci --include=dev --ignore-scripts --no-audit --no-fund");
}

if (require.main === module) install();

module.exports = { npm, root };
