import type { FamilyField, Label } from "../declaration";
import { joinUnits, namesOf, splitBrackets, type Headers, type Match } from "./headers";
import { plainLabel } from "../labels/labels";
import { once } from "../once";

const QUOTES = "\"'“”„‟‘’‚«»‹›`″′「」";
const QUOTED = new RegExp(`^[${QUOTES}]+(.+?)[${QUOTES}]+(?:[ ,]*(?:[([](.*)[)\\]]|(%)))?$`);

const wordsPattern = (name: string) => (name.match(/[\p{L}\p{N}]+|%/gu) ?? []).join(String.raw`[\s_.-]*`);

/** One member's setting, as in `Cost of material "a"`. */
export function memberName(field: FamilyField, member: Label): string {
  return `${field.name} ${field.each} "${member}"`;
}

/** The longest name first, so that `Cost of` is not read as `Cost`. */
const patternsOf = once((field: FamilyField) =>
  namesOf(field)
    .sort((a, b) => b.length - a.length)
    .map((name) => {
      const stem = wordsPattern(name.replace(/ (?:of|for)$/, ""));
      return new RegExp(
        String.raw`^${stem}\s*(?:[([]([^)\]]*)[)\]])?[\s_,:-]*(?:of|for)?[\s_]*(${wordsPattern(field.each)})?[\s_:]*(.+)$`,
        "iu",
      );
    }),
);

function matchFamily(text: string, field: FamilyField): { member: Label; unit: string } | undefined {
  for (const pattern of patternsOf(field)) {
    const [, inner = "", each, rest] = (pattern.exec(text) ?? []) as (string | undefined)[];
    if (rest === undefined) continue;
    const inQuotes = QUOTED.exec(rest);
    // Without either, `Cost of shortage` would be about a material.
    if (!inQuotes && !each) continue;
    const { name: member, unit } = inQuotes
      ? { name: inQuotes[1].trim(), unit: inQuotes[2] ?? inQuotes[3] ?? "" }
      : splitBrackets(rest);
    const percent = text.startsWith("%") ? "%" : "";
    if (member) return { member: plainLabel(member), unit: joinUnits(inner, unit, percent) };
  }
  return undefined;
}

/** The setting that a name stands for, with the member if it is one of a family. */
export function matchSetting(text: string, headers: Headers): (Match & { member?: Label }) | undefined {
  const match = headers.match(text);
  if (match || text === "") return match;
  const assignment = headers.assignment(text);
  for (const [key, field] of headers.fields) {
    const found = field.type === "family" ? matchFamily(assignment ?? text, field) : undefined;
    if (!found) continue;
    const unit = assignment === undefined ? found.unit : splitBrackets(text).unit;
    return { key, field, text, rank: 1, member: found.member, unit };
  }
  return undefined;
}

/** The names that a setting could have had. A family takes the member from the end of the name that was typed. */
export function settingNames(headers: Headers, typed: string): string[] {
  const last = splitBrackets(typed).name.split(" ").at(-1) ?? "";
  const member = last.replace(new RegExp(`[${QUOTES}]`, "g"), "");
  return headers.fields.map(([, field]) =>
    field.type === "family" ? memberName(field, member) : field.name,
  );
}
