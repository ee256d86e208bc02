const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { thirdPartyNotices } = require("./notices");
const { dist, resolve, root, typescript } = require("./webpack.shared");

const output = path.join(dist, "node");

/** These files state all their public types, so each one's declarations follow from it alone. */
const declarations = ["index", "cli/public"].map((name) => ({
  from: `src/${name}.ts`,
  to: `${name}.d.ts`,
  transform: (source) => require("typescript").transpileDeclaration(String(source), {}).outputText,
}));

function executable(compiler) {
  compiler.hooks.assetEmitted.tap("executable", (file, { targetPath }) => {
    if (file === "cli.js") fs.chmodSync(targetPath, 0o755);
  });
}

module.exports = {
  name: "node",
  mode: "production",
  context: root,
  target: "node20",
  entry: {
    cli: "./src/cli/main.ts",
    worker: "./src/planning/workers/node.worker.ts",
    // Plain assignments to `exports` let an ES module import the functions by name.
    index: { import: "./src/index.ts", library: { type: "commonjs-static" } },
  },
  output: { path: output, clean: true },
  // The package's ES module would fix the build machine's path in the bundle.
  resolve: { ...resolve, alias: { highs$: require.resolve("highs") } },
  module: { rules: [typescript] },
  node: { __dirname: false, __filename: false },
  optimization: { minimize: false },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(root, ".cache/webpack"),
    name: `node-${path.basename(dist)}`,
    buildDependencies: { config: [__filename] },
  },
  stats: "errors-warnings",
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: /^cli\.js$/ }),
    new CopyPlugin({ patterns: [require.resolve("highs/runtime").replaceAll("\\", "/"), ...declarations] }),
    thirdPartyNotices,
    executable,
  ],
};
