const { OFFICE_JS, officeOrigins } = require("./office-js");

/**
 * Nothing may be sent anywhere but to the folder's own host. Fluent UI and office.js write styles inline. There is
 * no `frame-ancestors`, because Excel on the web frames the pane from many hosts.
 */
function contentPolicy({ office }) {
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...(office ? officeOrigins(OFFICE_JS.public) : [])].join(" "),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

module.exports = { contentPolicy };
