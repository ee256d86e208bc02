const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./webpack.shared");

/** The address that manifest.xml and the built functions.json are written for. */
const LOCAL_URL = "https://localhost:3000/";

/** The address of a folder, ending in a slash. Throws for one that Excel would not load. */
function folderUrl(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") {
    throw new Error(`Excel loads add-ins over HTTPS only, and "${text}" is not an https:// address.`);
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new Error("Give the address of a folder, without a query, a fragment or a password.");
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

function manifestFor(baseUrl) {
  const escaped = folderUrl(baseUrl).replaceAll("&", "&amp;");
  return fs.readFileSync(path.join(root, "manifest.xml"), "utf8").replaceAll(LOCAL_URL, () => escaped);
}

/** The built functions.json, with its help links moved to another address. */
function metadataFor(built, baseUrl) {
  return built.replaceAll(LOCAL_URL, () => folderUrl(baseUrl));
}

module.exports = { LOCAL_URL, folderUrl, manifestFor, metadataFor };
