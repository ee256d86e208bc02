const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** A layer may import only those before it. The last three are the ways in. */
const LAYERS = [
  "tables",
  "solver",
  "forecast",
  "models",
  "planning",
  "workbook",
  "functions",
  "taskpane",
  "cli",
];

const NODE = { regex: "^node:", message: "This code also runs in a browser." };
const REACT = { regex: "^(react|react-dom|recharts|@fluentui)(/|$)", message: "Only the pane draws." };
const ONE_MODEL = {
  regex: "/models/(?!(index|model|outlook|presentation|routine|search|shared/[a-z-]+)$)",
  message: "Use the model's declaration: no code here is for one model.",
};
const FORMULATION = {
  regex: "(/solver/|/(rules|fast)(/|$)|/(general-solve|formulation|solve|exact|published|tuned)[^/]*$)",
  message: "An audit shares nothing with the formulation or the search.",
};

function forbiddenIn(layer) {
  const later = layer === "cli" ? ["functions", "taskpane"] : LAYERS.slice(LAYERS.indexOf(layer) + 1);
  return [
    {
      regex: `^(\\.\\./)+(${later.join("|")})(/|$)`,
      message: `Imports point up the list: ${LAYERS.join(", ")}.`,
    },
    ...(layer === "taskpane" ? [] : [REACT]),
    ...(LAYERS.indexOf(layer) > LAYERS.indexOf("models") ? [ONE_MODEL] : []),
  ];
}

const restrict = (files, patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

module.exports = typescript.config(
  { ignores: ["dist/", ".cache/", "coverage/", "screenshots/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["tests/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  ...LAYERS.map((layer) =>
    restrict([`src/${layer}/**`], [...forbiddenIn(layer), ...(layer === "cli" ? [] : [NODE])]),
  ),
  restrict(["src/planning/workers/node*.ts"], forbiddenIn("planning")),
  restrict(
    ["src/models/**/audit*.ts", "src/models/**/audit/**"],
    [...forbiddenIn("models"), NODE, FORMULATION],
  ),
  {
    files: ["src/{tables,solver,forecast,models,planning}/**"],
    rules: { "no-restricted-globals": ["error", "Excel", "Office", "CustomFunctions", "document", "window"] },
  },
  {
    files: ["src/{workbook/office,functions}/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
