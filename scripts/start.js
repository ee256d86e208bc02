const path = require("node:path");
const { parseArgs } = require("node:util");
const { logErrorMessage, parseNumber } = require("office-addin-cli");
const { dist } = require("../config/webpack.shared");
const desktop = require("./desktop");

function webSteps(url) {
  const secure = url.replace("http:", "https:");
  const steps = [
    ...(url === secure
      ? []
      : ['Excel needs HTTPS: run "npx office-addin-dev-certs install" once, and "npm start" again.']),
    `Save ${secure}manifest.xml as a file.`,
    "Open a workbook at https://excel.cloud.microsoft and choose Home > Add-ins > More Settings.",
    "Choose Upload My Add-in, and pick the saved file.",
  ];
  return ["To use it in Excel on the web:", ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join(
    "\n",
  );
}

/** Serves the build, and loads it into desktop Excel where there is one. Resolves to the way to stop. */
async function start({ port, unattended }, tools) {
  let trusted;
  if (!unattended && tools.hasDesktopExcel()) {
    trusted = await tools.trustCertificate().catch((failure) => {
      tools.print(`The certificate for https://localhost was not installed: ${failure.message}`);
    });
  }
  const serving = await tools.serve({ port, https: trusted ?? tools.existingCertificate() });
  tools.print(`\nLotwise is running. To use it in your browser, open ${serving.url}\n`);

  if (trusted)
    tools.print("Opening Excel. The first time, this fetches Microsoft's tools, which takes some minutes.");
  const loaded = Boolean(trusted) && (await tools.sideload(serving.url));
  // Microsoft's tool may report success when Excel has not loaded the add-in.
  if (trusted)
    tools.print(
      `Choose Lotwise on Excel's Home tab. If it is not there, see ${serving.url}help/install.html`,
    );
  if (!loaded) tools.print(webSteps(serving.url));
  tools.print("\nPress Ctrl-C to stop.");

  return async () => {
    await serving.close();
    if (loaded) await tools.unload();
  };
}

async function main() {
  const { values } = parseArgs({ options: { port: { type: "string" }, web: { type: "boolean" } } });
  const port = parseNumber(values.port, "--port takes a number.");
  const { serve } = require(path.join(dist, "node/index.js"));
  const unattended = values.web || Boolean(process.env.CI);
  const stop = await start({ port, unattended }, { ...desktop, serve, print: console.log });
  await new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  await stop();
}

if (require.main === module) {
  main().catch((failure) => {
    logErrorMessage(failure);
    process.exitCode = 1;
  });
}

module.exports = { start };
