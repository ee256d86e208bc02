const path = require("node:path");

const root = path.resolve(__dirname, "..");

/** The folder that receives `web/` and `node/`. Tests read the same variable. */
const dist = path.resolve(root, process.env.LOTWISE_DIST ?? "dist");

const typescript = {
  test: /\.tsx?$/,
  loader: "swc-loader",
  options: { jsc: { target: "es2020", transform: { react: { runtime: "automatic" } } } },
};

const resolve = { extensions: [".ts", ".tsx", ".js", ".mjs"] };

module.exports = { root, dist, typescript, resolve };
