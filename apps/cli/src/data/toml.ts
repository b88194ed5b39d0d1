import { LiquidError } from "@decant/core";
import { offsetOf } from "@decant/core/internal";
import { float, hashFrom, integer } from "@decant/core/values";
import { parse, TomlDate, TomlError } from "smol-toml";

export function parseToml(text: string, name: string): unknown {
  try {
    return liquidValue(parse(text, { integersAsBigInt: true }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = (error.message.split("\n", 1)[0] as string).replace(" document:", ":");
    throw new LiquidError("invalid-data", reason, {
      source: { text, name },
      offset: offsetOf(text, error.line, error.column),
    });
  }
}

function liquidValue(value: unknown): unknown {
  if (typeof value === "bigint") return integer(value);
  if (typeof value === "number") return float(value);
  // As text, a time keeps its own offset, or its lack of one.
  if (value instanceof TomlDate) return value.toISOString().replace(/\.000(?!\d)/, "");
  if (Array.isArray(value)) return value.map(liquidValue);
  if (typeof value !== "object" || value === null) return value;
  return hashFrom(Object.entries(value).map(([key, entry]) => [key, liquidValue(entry)]));
}
