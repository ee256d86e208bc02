const { Compilation } = require("webpack");
const LicensePlugin = require("webpack-license-plugin");

const INVENTORY = "licenses.json";
const RULE = `\n\n${"-".repeat(80)}\n\n`;

/** What highs.wasm is compiled from, which no package.json lists. */
const INSIDE_HIGHS = `highs.wasm is the HiGHS solver (https://highs.dev), under the MIT licence above, compiled with
Emscripten (MIT). HiGHS includes cuPDLP-C (MIT, Copyright (c) 2023 COPT-Public), zstr (MIT, by Matei David) and
pdqsort (zlib licence, by Orson Peters). See THIRD_PARTY_NOTICES.md at https://github.com/ERGO-Code/HiGHS.`;

function notice({ name, version, license, licenseText, author, repository }) {
  const terms =
    licenseText?.trim() ??
    `By ${author ?? `the ${name} authors`}. The package holds no licence file. Its terms are at ` +
      `https://spdx.org/licenses/, under ${license}.`;
  const heading = [`${name} ${version} (${license})`, repository].filter(Boolean).join("\n");
  return [heading, terms, ...(name === "highs" ? [INSIDE_HIGHS] : [])].join("\n\n");
}

function notices(packages) {
  return (
    ["The files in this folder include the following software.", ...packages.map(notice)].join(RULE) + "\n"
  );
}

/** A webpack plugin that writes THIRD-PARTY-NOTICES.txt for exactly what is bundled. */
function thirdPartyNotices(compiler) {
  const additionalFiles = { "THIRD-PARTY-NOTICES.txt": notices };
  const excludedPackageTest = (name) => name === "lotwise";
  new LicensePlugin({ outputFilename: INVENTORY, additionalFiles, excludedPackageTest }).apply(compiler);
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT + 1;
    compilation.hooks.processAssets.tap({ name: "notices", stage }, () => compilation.deleteAsset(INVENTORY));
  });
}

module.exports = { thirdPartyNotices };
