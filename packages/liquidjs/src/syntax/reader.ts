import { type Environment, environment, type SourceReader } from "@decant/core";
import { grammar } from "./grammar.js";

let syntax: Environment | undefined;

/** Markup reads alike under all options, so one environment serves every parser and tokenizer. */
export function markupReader(input: string, file: string | undefined): SourceReader {
  syntax ??= environment().use({ name: "liquidjs-syntax", grammar }).build();
  return syntax.reader(input, file);
}
