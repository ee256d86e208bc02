/** office.js and the files that it loads come from the first. On the web it also loads MicrosoftAjax.js. */
const OFFICE_SCRIPTS = ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"];

/**
 * Nothing may be sent anywhere but to the folder's own host. Fluent UI and office.js write styles inline. There is
 * no `frame-ancestors`, because Excel on the web frames the pane from many hosts.
 */
function contentPolicy({ office }) {
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...(office ? OFFICE_SCRIPTS : [])].join(" "),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

module.exports = { contentPolicy };
