const fs = require("node:fs");
const path = require("node:path");
const { npm, root } = require("./install");

const isGlobal = (env) => env.npm_config_global === "true";
const isNpmsClone = (project) => path.basename(project).startsWith("git-clone");
const sameFolder = (a, b) => fs.existsSync(a) && fs.realpathSync(a) === fs.realpathSync(b);

/**
 * npm runs `prepare` when it packs Lotwise or installs it from git, which need the build, and also after it installs
 * the checkout's own packages, which does not.
 */
function needsBuild(env, project) {
  const ownInstall =
    ["ci", "install", "install-test", "install-ci-test", "update", "dedupe"].includes(env.npm_command) &&
    sameFolder(env.npm_config_local_prefix ?? project, project) &&
    (!isGlobal(env) || isNpmsClone(project));
  return !ownInstall;
}

/**
 * For a global install from git, npm swaps the folder that it is about to fill for a link to its temporary clone,
 * then deletes the clone and reports success. This puts the folder back.
 */
function restoreGlobalFolder(env, project) {
  if (!isGlobal(env) || !isNpmsClone(project)) return;
  const library = process.platform === "win32" ? "" : "lib";
  const folder = path.join(env.npm_config_global_prefix, library, "node_modules/lotwise");
  if (!sameFolder(folder, project)) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
}

if (require.main === module && needsBuild(process.env, root)) {
  restoreGlobalFolder(process.env, root);
  npm("run build");
}

module.exports = { needsBuild };
