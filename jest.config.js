const { availableParallelism } = require("node:os");

const shared = {
  testEnvironment: "node",
  // Inside Jest's sandbox a global is slow to reach, which makes numeric loops many times slower.
  sandboxInjectedGlobals: [
    "Math",
    "Infinity",
    "Number",
    "Array",
    "Object",
    "Map",
    "Set",
    "Float64Array",
    "Int32Array",
  ],
  transform: {
    "\\.(m?js|tsx?)$": [
      "@swc/jest",
      {
        jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } },
        module: { type: "commonjs" },
      },
    ],
  },
  transformIgnorePatterns: ["/node_modules/", "/dist/(web|node)/"],
  modulePathIgnorePatterns: ["<rootDir>/.cache/"],
};

/** These need no build. */
const MODELS = ["forecast", "models", "tables", "faults"];

module.exports = {
  testTimeout: 120_000,
  // A worker that has run the host tests holds up to 2 GB, and freeing that can outlast the default of half a second.
  workerGracefulExitTimeout: 5000,
  maxWorkers: Math.min(4, availableParallelism()),
  projects: [
    {
      ...shared,
      displayName: "models",
      testMatch: MODELS.map((folder) => `<rootDir>/tests/${folder}/**/*.test.js`),
    },
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/tests/**/*.test.js"],
      testPathIgnorePatterns: [`<rootDir>/tests/(browser|system|${MODELS.join("|")})/`],
    },
    { ...shared, displayName: "browser", testMatch: ["<rootDir>/tests/browser/**/*.test.js"] },
    { ...shared, displayName: "system", testMatch: ["<rootDir>/tests/system/**/*.test.js"] },
  ],
};
