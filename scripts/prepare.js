const fs = require("node:fs");
const { npm, root } = require("./install");

/**
 * npm runs `prepare` when it packs Lotwise or installs it from git, which need the build, and also after it installs
 * the checkout's own packages, which does not.
 */
function needsBuild(env, project) {
  const ownInstall =
    ["ci", "install", "install-test", "install-ci-test", "update", "dedupe"].includes(env.npm_command) &&
    env.npm_config_global !== "true" &&
    fs.realpathSync(env.npm_config_local_prefix ?? project) === fs.realpathSync(project);
  return !ownInstall;
}

if (require.main === module && needsBuild(process.env, root)) npm("run build");

module.exports = { needsBuild };
