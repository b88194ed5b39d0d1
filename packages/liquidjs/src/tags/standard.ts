import type { Builder, Instruction, Tag, TagDefinition } from "@decant/core";
import { standardTags } from "@decant/standard-tags";

export function standardTag(name: string): TagDefinition {
  return standardTags().tags?.find((tag) => tag.name === name) as TagDefinition;
}

/**
 * A standard tag that reads LiquidJS's syntax, and keeps the whitespace of a body that prints nothing else.
 * `translate` gives the tag as the standard rule would have.
 */
export function adapted<Markup, BranchMarkup = unknown>(
  name: string,
  syntax: Pick<TagDefinition, "markup" | "branches">,
  translate: (tag: Tag<Markup, BranchMarkup>) => Partial<Tag> = () => ({}),
): TagDefinition {
  const { grammar: _grammar, blank: _blank, ...standard } = standardTag(name);
  const lower = standard.lower as (tag: Tag, ir: Builder) => Instruction;
  return { ...standard, ...syntax, lower: (tag, ir) => lower({ ...tag, ...translate(tag as never) }, ir) };
}
