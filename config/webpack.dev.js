const { thirdPartyNotices } = require("./notices");

/** Both halves without what only a release needs, so that a rebuild takes a moment. */
module.exports = require("../webpack.config").map((config) => ({
  ...config,
  mode: "development",
  // The content policy forbids eval, which the quicker source maps use.
  devtool: false,
  cache: { ...config.cache, name: `dev-${config.cache.name}` },
  optimization: { ...config.optimization, sideEffects: true },
  stats: "errors-warnings",
  plugins: config.plugins.filter((plugin) => plugin !== thirdPartyNotices),
}));
