import { LiquidError } from "@decant/core";
import { isRecord, offsetOf } from "@decant/core/internal";
import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from "js-yaml";
import type { Attributes } from "./app.js";

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);
const MOST_MENDED_LINES = 200;

/** The first document of the YAML, which is part of the file. Of two equal keys the later one counts, as in Ruby. */
export function readYaml(yaml: string, file: { readonly text: string; readonly name: string }): Attributes {
  const lines = yaml.split("\n");
  const fault = (reason: string, line: number, column: number): LiquidError => {
    const inside = offsetOf(yaml, line + 1, column + 1);
    const offset = file.text.indexOf(yaml) + Math.min(inside, yaml.trimEnd().length);
    return new LiquidError("invalid-data", reason, { source: file, offset });
  };
  for (let mended = 0; ; mended++) {
    try {
      const value = loadAll(lines.join("\n"), { schema: SCHEMA, json: true })[0] ?? {};
      if (isRecord(value)) return value;
      throw fault("Invalid YAML: expected keys with values", 0, 0);
    } catch (cause) {
      if (!(cause instanceof YAMLException)) throw cause;
      const { line = 0, column = 0 } = cause.mark ?? {};
      // Ruby lets quotes and brackets go on in a line that is not indented.
      const isMendable = cause.reason === "deficient indentation" && mended < MOST_MENDED_LINES && line < lines.length;
      if (!isMendable) throw fault(`Invalid YAML: ${cause.reason}`, line, column);
      lines[line] = " ".repeat(40) + lines[line];
    }
  }
}
