import { LiquidError } from "@decant/core";
import { offsetOf } from "@decant/core/internal";
import { hashFrom } from "@decant/core/values";
import * as yaml from "js-yaml";
import { isSettings, type Settings } from "../values/settings.js";
import { SCHEMA } from "./yaml-schema.js";

/** The file that holds the YAML, and where in it that starts. */
export interface Origin {
  readonly text: string;
  readonly name: string;
}

/** Ruby lets a quoted text or a `[…]` go on in a line with too little indentation. So many such lines are mended. */
const MOST_MENDED_LINES = 500;

/** What pasting leaves in a file. The parser reports it only by its effect, often a line later. */
const LEFTOVERS: readonly (readonly [RegExp, string])[] = [
  [/^```/m, "Remove the lines of Markdown's code fence."],
  [/:\u00A0|^ *\u00A0/m, "There is a no-break space here or in the line above. Type an ordinary one in its place."],
  [/^\s*\/\//m, "A comment starts with '#', not with '//'."],
];

const hintFor = (lines: string): string | undefined => LEFTOVERS.find(([pattern]) => pattern.test(lines))?.[1];

/** The first document of the text, which is the start of the file or all of it. */
export function parseYaml(text: string, file: Origin): unknown {
  const lines = text.split("\n");
  for (let mended = 0; ; mended++) {
    try {
      return yaml.loadAll(lines.join("\n"), { schema: SCHEMA, json: true })[0] ?? null;
    } catch (cause) {
      if (!(cause instanceof yaml.YAMLException)) throw cause;
      const { line = 0, column = 0 } = cause.mark ?? {};
      if (cause.reason === "deficient indentation" && mended < MOST_MENDED_LINES && line < lines.length - 1) {
        lines[line] = " ".repeat(40) + lines[line];
        continue;
      }
      const written = text.split("\n");
      const added = (lines[line]?.length ?? 0) - (written[line]?.length ?? 0);
      const start = offsetOf(text, line + 1);
      const offset = Math.min(start + Math.max(0, column - added), file.text.length);
      const hint = hintFor(written.slice(Math.max(0, line - 1), line + 1).join("\n"));
      throw new LiquidError("invalid-data", `Invalid YAML: ${cause.reason}`, { source: file, offset, cause, hint });
    }
  }
}

/** For a configuration or front matter, which must be a hash or empty. */
export function asSettings(value: unknown, file: Origin): Settings {
  if (value instanceof Map) return hashFrom([...value].map(([key, item]) => [String(key), item]));
  if (isSettings(value)) return value;
  if (value === null || value === false) return {};
  throw new LiquidError("invalid-data", "Expected keys and values, such as 'title: Tea'", { source: file });
}
