const { spawn } = require("node:child_process");
const path = require("node:path");
const webpack = require("webpack");
const configs = require("../config/webpack.dev");

/** Adds config/reload.js to each page, and writes the hash that it watches. */
function reloading(compiler) {
  for (const name of Object.keys(compiler.options.entry))
    new webpack.EntryPlugin(compiler.context, require.resolve("../config/reload"), { name }).apply(compiler);
  compiler.hooks.thisCompilation.tap("reloading", (compilation) => {
    compilation.hooks.processAssets.tap("reloading", () =>
      compilation.emitAsset("build.txt", new webpack.sources.RawSource(compilation.hash)),
    );
  });
}

const compiler = webpack(
  configs.map((config) =>
    config.name === "web" ? { ...config, plugins: [...config.plugins, reloading] } : config,
  ),
);

let server;
const watching = compiler.watch({ ignored: "**/node_modules" }, (failure, stats) => {
  if (failure) throw failure;
  console.log(
    stats.hasErrors() ? stats.toString("errors-only") : `Built at ${new Date().toLocaleTimeString()}.`,
  );
  if (server) return;
  server = spawn(process.execPath, [path.join(__dirname, "start.js"), ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  server.on("exit", (code) => watching.close(() => process.exit(code ?? 0)));
  // The server tidies up first, and its end is ours.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
});
