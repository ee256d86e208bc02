const fs = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { Compilation, IgnorePlugin, sources, WebpackError } = require("webpack");
const { contentPolicy } = require("./content-policy");
const { completeMetadata } = require("./function-metadata");
const { helpPages } = require("./help-pages");
const { thirdPartyNotices } = require("./notices");
const { dist, resolve, root, typescript } = require("./webpack.shared");

const METADATA = "functions.json";
const FORMULAS = path.join(root, "src/functions/formulas");

/** Safari reads `static {}` only from 16.4. Compiling just the dependencies that have one keeps the build quick. */
const staticBlocks = {
  test: (file) =>
    /node_modules.*\.[cm]?js$/.test(file) && /\bstatic\s*\{/.test(fs.readFileSync(file, "utf8")),
  loader: typescript.loader,
  options: typescript.options,
};

function page(filename, entry, { office }) {
  return new HtmlPlugin({
    filename,
    chunks: [entry],
    // A policy covers only what follows it, so it goes before any script.
    templateContent: () =>
      fs
        .readFileSync(path.join(root, "src/taskpane", filename), "utf8")
        .replace(
          /<meta charset[^>]*>/,
          (charset) =>
            `${charset}<meta http-equiv="Content-Security-Policy" content="${contentPolicy({ office })}" />`,
        ),
  });
}

function generatedFiles(compiler) {
  compiler.hooks.thisCompilation.tap("generated files", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONS;
    compilation.hooks.processAssets.tap({ name: "generated files", stage }, (assets) => {
      if (assets[METADATA]) {
        compilation.updateAsset(METADATA, new sources.RawSource(completeMetadata(assets[METADATA].source())));
      }
      try {
        for (const { name, html } of helpPages()) compilation.emitAsset(name, new sources.RawSource(html));
      } catch (thrown) {
        compilation.errors.push(new WebpackError(`The manual could not be built: ${thrown.message}`));
      }
    });
  });
}

module.exports = {
  name: "web",
  mode: "production",
  context: root,
  target: ["web", "es2020"],
  entry: {
    // The manifest names this script, so its hash goes in the query.
    taskpane: { import: "./src/taskpane/office.ts", filename: "functions.js?v=[contenthash]" },
    index: "./src/taskpane/web.tsx",
  },
  output: {
    path: path.join(dist, "web"),
    publicPath: "auto",
    filename: "static/[name].[contenthash].js",
    assetModuleFilename: "static/[name].[contenthash][ext]",
    clean: true,
  },
  resolve,
  module: { rules: [typescript, staticBlocks] },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(root, ".cache/webpack"),
    name: `web-${path.basename(dist)}`,
    buildDependencies: { config: [__filename] },
  },
  // The manual shows pictures of the built pane, so the pane is written even when the manual fails the build.
  optimization: { emitOnErrors: true },
  performance: false,
  plugins: [
    // HiGHS asks for Node's modules only when it runs in Node.
    new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /highs/ }),
    new CustomFunctionsMetadataPlugin({
      input: fs.readdirSync(FORMULAS).map((file) => path.join(FORMULAS, file)),
      output: METADATA,
    }),
    page("taskpane.html", "taskpane", { office: true }),
    page("index.html", "index", { office: false }),
    new CopyPlugin({ patterns: ["assets/*.png", "manifest.xml", "shortcuts.json"] }),
    thirdPartyNotices,
    generatedFiles,
  ],
};
