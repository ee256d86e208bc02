const TOKEN = /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'|[^\s"'(),+*-])+|\S/g;

/** Calls, references, text, numbers, and `+`, `-` and `*` from left to right. */
export function parseFormula(formula) {
  const tokens = formula.slice(1).match(TOKEN) ?? [];

  function term() {
    if ([",", ")"].includes(tokens[0])) return { omitted: true };
    const token = tokens.shift() ?? "";
    if (token.startsWith('"')) return { constant: token.slice(1, -1).replaceAll('""', '"') };
    if (/^[\d.]+$/.test(token)) return { constant: Number(token) };
    if (tokens[0] !== "(") return { reference: token };
    const inputs = [];
    while (tokens.length > 0 && tokens.shift() !== ")") inputs.push(expression());
    return { call: token.toUpperCase(), inputs };
  }

  function expression() {
    let left = ["+", "-"].includes(tokens[0]) ? { constant: 0 } : term();
    while (["+", "-", "*"].includes(tokens[0])) left = { operator: tokens.shift(), inputs: [left, term()] };
    return left;
  }

  return expression();
}
