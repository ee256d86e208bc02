import fs from "node:fs";
import path from "node:path";
import { marked } from "marked";
import { manualFiles } from "../../config/help-pages";
import { root } from "../../config/webpack.shared";

export const pages = ["README.md", ...manualFiles().map((file) => path.relative(root, file))];

export function tokensOf(page, ...types) {
  const found = [];
  const tokens = marked.lexer(fs.readFileSync(path.join(root, page), "utf8"));
  marked.walkTokens(tokens, (token) => types.includes(token.type) && found.push(token));
  return found;
}
