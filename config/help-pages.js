const fs = require("node:fs");
const path = require("node:path");
const { Marked } = require("marked");
const { root } = require("./webpack.shared");

const docs = path.join(root, "docs");

const STYLE = `
:root { color-scheme: light dark; }
body { font: 16px/1.55 "Segoe UI", system-ui, sans-serif; max-width: 56rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; }
h1, h2, h3 { line-height: 1.25; }
h2 { margin-top: 2.25rem; }
code { font: 0.9em Consolas, ui-monospace, monospace; }
pre { padding: 0.75rem 1rem; overflow-x: auto; background: #8881; border-radius: 4px; }
table { display: block; overflow-x: auto; border-collapse: collapse; }
th, td { padding: 0.3rem 0.65rem; border: 1px solid #8885; vertical-align: top; }
th { background: #8881; }
th:not([align]) { text-align: left; }
img { max-width: 100%; }`;

const PICTURE_TYPES = { ".png": "image/png", ".jpg": "image/jpeg", ".svg": "image/svg+xml" };

const escapeHtml = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const pageName = (file) => `${path.basename(file, ".md")}.html`;
const isRelative = (href) => !/^([a-z]+:|#)/i.test(href);

/** A heading's anchor, as GitHub makes it, so that one link serves the repository and the site. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function manualFiles() {
  return fs
    .readdirSync(docs, { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .sort()
    .map((file) => path.join(docs, file));
}

function page(title, body) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
${body}
</body>
</html>
`;
}

function renderer(file, files) {
  const target = (href) => path.resolve(path.dirname(file), href);
  return {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      if (!isRelative(href)) return false;
      const [linked, anchor] = href.split("#");
      const text = this.parser.parseInline(tokens);
      // Source files are not deployed, so a link to one keeps only its words.
      if (!files.includes(target(linked))) return text;
      return `<a href="${pageName(linked)}${anchor ? `#${anchor}` : ""}">${text}</a>`;
    },
    image({ href, text }) {
      const data = fs.readFileSync(target(href)).toString("base64");
      return `<img alt="${escapeHtml(text)}" src="data:${PICTURE_TYPES[path.extname(href)]};base64,${data}">`;
    },
    html: ({ text }) => (text.startsWith("<!--") ? "" : escapeHtml(text)),
  };
}

/** The manual as web pages. Each `name` is a path in the built folder, such as `help/latex.html`. */
function helpPages() {
  const files = manualFiles();
  const pages = files.map((file) => {
    const text = fs.readFileSync(file, "utf8");
    const body = new Marked({ renderer: renderer(file, files) }).parse(text);
    return { file, title: /^# (.+)$/m.exec(text)?.[1].replaceAll("`", "") ?? pageName(file), body };
  });
  const list = (wanted) =>
    pages
      .filter(({ file }) => wanted(path.dirname(file) === docs))
      .map(({ file, title }) => `<li><a href="${pageName(file)}">${escapeHtml(title)}</a></li>`)
      .join("\n");
  const contents = `<main><h1>Lotwise manual</h1>
<h2>Models</h2><ul>${list((general) => !general)}</ul>
<h2>Using Lotwise</h2><ul>${list((general) => general)}</ul></main>`;
  return [
    { name: "help/index.html", html: page("Lotwise manual", contents) },
    ...pages.map(({ file, title, body }) => ({
      name: `help/${pageName(file)}`,
      html: page(
        `${title} - Lotwise`,
        `<nav><a href="index.html">Lotwise manual</a></nav>\n<main>${body}</main>`,
      ),
    })),
  ];
}

module.exports = { anchorOf, helpPages, manualFiles };
