// Lets a script require the project's TypeScript files without a build.
const { transformFileSync } = require("@swc/core");

require.extensions[".ts"] = (module, file) => {
  const options = { swcrc: false, jsc: { target: "es2022" }, module: { type: "commonjs" } };
  module._compile(transformFileSync(file, options).code, file);
};
