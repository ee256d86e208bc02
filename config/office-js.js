/** Where Microsoft serves office.js. The US government clouds cannot reach the public addresses. */
const OFFICE_JS = {
  public: "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
  onecdn: "https://officeapis.public.onecdn.static.microsoft/1/office.js",
  "gcc-high": "https://appsforoffice.gcch.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
  dod: "https://appsforoffice.dod.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
};

const PUBLIC = [OFFICE_JS.public, OFFICE_JS.onecdn];

/** Its older builds for the web load MicrosoftAjax.js from here. */
const AJAX = "https://ajax.aspnetcdn.com";

/** The origins that office.js at this address needs. One public host may send the browser on to the other. */
function officeOrigins(url) {
  const originOf = (address) => new URL(address).origin;
  return PUBLIC.includes(url) ? [...PUBLIC.map(originOf), AJAX] : [originOf(url)];
}

/** The address for a name in OFFICE_JS. An isolated cloud's address is given in full. */
function officeJsUrl(choice) {
  if (Object.hasOwn(OFFICE_JS, choice)) return OFFICE_JS[choice];
  if (/^https:\/\/[\w.-]+(:\d+)?(\/[\w.-]+)*\/office\.js$/.test(choice)) return choice;
  throw new Error(
    `--office-js takes ${Object.keys(OFFICE_JS).join(", ")}, or the https:// address of office.js.`,
  );
}

/** The built pane, with office.js and its place in the content policy moved to another address. */
function paneFor(built, url) {
  const [from, to] = [OFFICE_JS.public, url].map((address) => officeOrigins(address).join(" "));
  return built.replace(from, to).replace(OFFICE_JS.public, url);
}

module.exports = { OFFICE_JS, officeJsUrl, officeOrigins, paneFor };
