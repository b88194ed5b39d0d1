import type { TagDefinition } from "@decant/core";
import type { Context } from "../extend/context.js";
import { type Emitter, Tag, type TagClass, type Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import type { TagToken, TopLevelToken } from "../parse/tokens.js";
import { controlTags } from "./control.js";
import { custom } from "./custom.js";
import { forTag } from "./for.js";
import { block, layoutTag } from "./layout.js";
import { partialTags } from "./partials.js";
import { standardTag } from "./standard.js";

const UNCHANGED = ["break", "continue", "comment", "raw", "liquid"];
const NAMES = [...UNCHANGED, ...controlTags.map(({ name }) => name), "for", "include", "render", "layout", "block"];

export function tagDefinitions(liquid: Liquid): TagDefinition[] {
  return [
    ...UNCHANGED.map(standardTag),
    ...controlTags,
    forTag(liquid),
    ...partialTags(liquid),
    layoutTag(liquid),
    block,
    custom,
  ];
}

const namesByClass = new Map<unknown, string>();

/** The built-in tags, by name. The parser knows these classes, and makes an instance only of a subclass. */
export const tags: Readonly<Record<string, TagClass>> = Object.fromEntries(NAMES.map((name) => [name, classOf(name)]));

export function builtinTagName(tag: TagClass | undefined): string | undefined {
  return namesByClass.get(tag);
}

function classOf(name: string): TagClass {
  class Builtin extends Tag {
    readonly #template: Template;

    constructor(token: TagToken, remainTokens: TopLevelToken[], liquid: Liquid) {
      super(token, remainTokens, liquid);
      this.#template = liquid.parser.builder.template(token, remainTokens, name);
    }

    render(context: Context, emitter: Emitter): unknown {
      return this.#template.render(context, emitter);
    }
  }
  namesByClass.set(Builtin, name);
  return Builtin;
}
