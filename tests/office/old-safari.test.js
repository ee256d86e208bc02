/* A pane on a Mac runs in the system's Safari. The oldest that the manual claims is 15.4. */
import fs from "node:fs";
import { tokenizer } from "acorn";
import { BUILT, readBuilt } from "../host/page";

const LATER_MEMBERS = new Set(
  `toSorted toReversed toSpliced fromAsync withResolvers isWellFormed toWellFormed symmetricDifference isSubsetOf
  isSupersetOf isDisjointFrom DurationFormat canParse checkVisibility`.split(/\s+/),
);
const LATER_STATICS = new Set([
  "Object.groupBy",
  "Map.groupBy",
  "AbortSignal.any",
  "AbortSignal.timeout",
  "Iterator.from",
]);

/** What a script uses that came after Safari 15.4. Syntax after ES2022, such as the `v` flag, throws. */
function tooNew(script) {
  const found = new Set();
  let [second, first] = ["", ""];
  for (const { type, value } of tokenizer(script, { ecmaVersion: 2022 })) {
    const word = type.label === "name" ? value : type.label;
    // A pattern may also be text, for new RegExp.
    const text = type.label === "regexp" ? value.pattern : type.label !== "name" && value;
    if (typeof text === "string" && /\(\?<[=!]/.test(text)) found.add(`lookbehind in ${text.slice(0, 60)}`);
    if (first === "static" && word === "{" && second !== ".") found.add("a static block");
    if (first === "." && (LATER_MEMBERS.has(word) || LATER_STATICS.has(`${second}.${word}`)))
      found.add(`${second}.${word}`);
    [second, first] = [first, word];
  }
  return [...found];
}

test.each([
  "/(?<!a)b/",
  "new RegExp(`(?<=${a})`)",
  "class A { static { } }",
  "a.toSorted()",
  "Object.groupBy(a)",
])("the check finds %s", (script) => expect(tooNew(script)).toHaveLength(1));

test("no built script, with its dependencies, needs a later Safari", () => {
  const scripts = fs.readdirSync(BUILT, { recursive: true }).filter((file) => file.endsWith(".js"));
  expect(scripts.length).toBeGreaterThan(5);
  expect(scripts.flatMap((file) => tooNew(readBuilt(file)).map((use) => `${file}: ${use}`))).toEqual([]);
});
