/** `webpack --config-name web` or `--config-name node` builds one half. */
module.exports = [require("./config/webpack.web"), require("./config/webpack.node")];
