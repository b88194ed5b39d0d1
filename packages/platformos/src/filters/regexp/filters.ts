import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, isBlank, isHash, TextBuilder, toText } from "@decant/core/values";
import { invalid } from "../operands.js";
import { type SettledHash, settledText, snapshot } from "../snapshot.js";
import { type Match, Matcher } from "./matcher.js";
import { compile, type Program } from "./program.js";

const LONGEST = 20_000;
const MOST_KEPT = 64;

const compiledPrograms = (): Map<string, Program> => new Map();

export function matcherFor(source: string, options: string, text: string, context: Context): Matcher {
  if (source.length > LONGEST) throw invalid(`A regular expression can have ${LONGEST} characters at most`);
  const flags = [..."imx"].filter((flag) => options.includes(flag)).join("");
  const programs = context.renderState(compiledPrograms);
  const key = `${flags}/${source}`;
  let program = programs.get(key);
  if (!program) {
    context.work(2000 * source.length);
    program = compile(source, flags);
    context.work(100 * program.instructions.length);
    if (programs.size < MOST_KEPT && program.instructions.length < 1000) programs.set(key, program);
  }
  return new Matcher(program, text, context);
}

const PATTERN = { name: "pattern", type: "string" } as const;
const OPTIONS = {
  name: "options",
  type: "string",
  default: "",
  description: "`i` ignores case, `m` lets `.` match a line break, and `x` allows spaces and comments",
} as const;

const matches = defineFilter({
  name: "matches",
  description: "Whether a regular expression, in Ruby's dialect, matches anywhere in the text. Blank text gives nil.",
  example: ["{{ 'Tea' | matches: '\\At', 'i' }}", "true"],
  input: "string",
  parameters: [PATTERN, OPTIONS],
  returns: "boolean",
  apply: (text, pattern, options, context) =>
    isBlank(text, context) || pattern === "" ? null : matcherFor(pattern, options, text, context).find(0) !== undefined,
});

const regexMatches = defineFilter({
  name: "regex_matches",
  description: "Every match of a regular expression. If that has groups, each match is an array of them.",
  example: ["{{ 'a1 b2' | regex_matches: '(\\w)(\\d)' | json }}", '[["a","1"],["b","2"]]'],
  input: "string",
  parameters: [PATTERN, OPTIONS],
  returns: "list",
  apply(text, pattern, options, context) {
    const found: unknown[] = [];
    let size = 0;
    for (const { groups } of matcherFor(pattern, options, text, context).matches()) {
      size += groups.reduce((sum, group) => sum + 16 + (group?.length ?? 0), 0);
      context.reserve(size);
      found.push(groups.length > 1 ? groups.slice(1) : groups[0]);
    }
    context.allocate(size);
    return found;
  },
});

const replaceRegex = defineFilter({
  name: "replace_regex",
  description:
    "Replaces the matches of a regular expression. The replacement is text, in which `\\1` and `\\k<name>` stand for groups, or a hash from matches to text.",
  example: ["{{ 'tea pot' | replace_regex: '(\\w+) (\\w+)', '\\2 of \\1' }}", "pot of tea"],
  input: "string",
  parameters: [
    PATTERN,
    { name: "replacement", type: "any" },
    OPTIONS,
    { name: "global", type: "boolean", default: true },
  ],
  returns: "string",
  apply(text, pattern, given, options, isGlobal, context) {
    const matcher = matcherFor(pattern, options, text, context);
    return after(isHash(given) ? snapshot(given, context) : toText(given, context), (replacement) => {
      const result = new TextBuilder(context);
      const pieces = typeof replacement === "string" ? replacement.split(REFERENCE) : undefined;
      let copied = 0;
      for (const match of matcher.matches()) {
        result.add(text.slice(copied, match.start));
        context.work(32 * (pieces?.length ?? 1));
        if (!pieces) result.add(settledText(lookUp(replacement as SettledHash, match.groups[0] as string), context));
        for (const [index, piece] of pieces?.entries() ?? [])
          result.add(index % 2 ? referent(piece, match, matcher) : piece);
        copied = match.end;
        if (!isGlobal) break;
      }
      return result.toString() + text.slice(copied);
    });
  },
});

const REFERENCE = /\\([\d&`'\\]|k<\w{1,64}>)/;

function lookUp(hash: SettledHash, key: string): unknown {
  return Object.hasOwn(hash, key) ? hash[key] : "";
}

function referent(mark: string, { start, end, groups }: Match, { text, program }: Matcher): string {
  if (mark === "\\") return mark;
  if (mark === "`") return text.slice(0, start);
  if (mark === "'") return text.slice(end);
  const number = mark === "&" ? 0 : mark.length === 1 ? Number(mark) : program.names.get(mark.slice(2, -1));
  if (number === undefined) throw invalid(`The regular expression has no group ${mark.slice(1)}`);
  return groups[number] ?? "";
}

export const REGEXPS: readonly FilterDefinition[] = [matches, regexMatches, replaceRegex];
