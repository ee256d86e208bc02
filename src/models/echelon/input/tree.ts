import type { Row } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import type { Tree } from "../problem";
import type { tables } from "./tables";

type SiteRow = Row<typeof tables.sites>;

const NAMES_IN_A_LOOP = 6;

function loopMessages(rows: readonly SiteRow[], { suppliers, downward }: Tree): Message[] {
  const messages = [];
  const seen = new Set(downward);
  for (const start of rows.keys()) {
    const path = [];
    let site: number | undefined = start;
    for (; site !== undefined && !seen.has(site); site = suppliers[site]) {
      seen.add(site);
      path.push(site);
    }
    const entry = site === undefined ? -1 : path.indexOf(site);
    if (entry < 0) continue;
    const [first, ...rest] = path.slice(entry).map((member) => rows[member].site);
    const others = rest.length > NAMES_IN_A_LOOP ? [...rest.slice(0, NAMES_IN_A_LOOP), "…"] : rest;
    const text =
      `The suppliers form a loop: ${first} is supplied by ${[...others, first].join(", which is supplied by ")}. ` +
      "Change one Supplied by, so that every site leads back to the top.";
    messages.push(error(text, rows[path[entry]].at("suppliedBy")));
  }
  return messages;
}

export function readTree(rows: readonly SiteRow[]): { tree: Tree; messages: Message[] } {
  const numbers = new Map(rows.map((row, site) => [row.site, site]));
  const suppliers = rows.map(({ suppliedBy }) =>
    suppliedBy === undefined ? undefined : numbers.get(suppliedBy),
  );
  const customers = rows.map((): number[] => []);
  const roots: number[] = [];
  suppliers.forEach((supplier, site) => (supplier === undefined ? roots : customers[supplier]).push(site));

  const downward = [...roots];
  for (const site of downward) for (const customer of customers[site]) downward.push(customer);
  const tree = { suppliers, customers, downward };

  const top = roots.find((root) => customers[root].length > 0) ?? roots[0];
  const extraRoots = roots
    .filter((root) => root !== top)
    .map((root) =>
      error(
        `${rows[root].site} has no supplier, and nor has ${rows[top].site}. Only the site at the top may ` +
          "have none: fill in Supplied by for every other site.",
        rows[root].at("suppliedBy"),
      ),
    );
  return { tree, messages: [...extraRoots, ...loopMessages(rows, tree)] };
}
