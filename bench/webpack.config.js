const path = require("node:path");
const { resolve, root, typescript } = require("../config/webpack.shared");

/** Bundled as the product is, so that no compiler counts towards a measurement's time or memory. */
module.exports = {
  mode: "production",
  target: "node20",
  context: root,
  entry: "./bench/product.js",
  output: { path: path.join(root, ".cache/bench"), filename: "product.js", library: { type: "commonjs2" } },
  module: { rules: [typescript], parser: { javascript: { dynamicImportMode: "eager" } } },
  resolve,
  externals: { highs: "commonjs highs", "javascript-lp-solver": "commonjs javascript-lp-solver" },
  optimization: { minimize: false },
};
