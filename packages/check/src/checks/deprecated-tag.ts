import type { Span, Tag } from "@decant/core";
import { closerOf } from "@decant/core/tooling";
import { defineCheck } from "../check.js";
import { reportDeprecated } from "../liquid/deprecation.js";
import { nameSpan } from "../liquid/spans.js";
import type { SourceFile } from "../project/source-file.js";

export const deprecatedTag = defineCheck({
  name: "DeprecatedTag",
  description: "A tag that its plugin declares deprecated.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    const { file } = context;
    for (const tag of file.liquid.nodes("tag")) {
      const deprecation = file.language.tags.get(tag.name)?.deprecated;
      if (!deprecation) continue;
      const closing = closingName(tag, deprecation.replacement, file);
      const isRename = deprecation.isRename === true && closing !== undefined;
      reportDeprecated(context, `tag '${tag.name}'`, [nameSpan(tag, file), ...(closing ?? [])], {
        ...deprecation,
        isRename,
      });
    }
  },
});

/** Where the name stands in the closing tag, if it has to change too. Nothing if a new name would not do. */
function closingName(tag: Tag, replacement = "", { language, liquid, text }: SourceFile): Span[] | undefined {
  const [old, next] = [language.tags.get(tag.name), language.tags.get(replacement)];
  if (!old || !next || liquid.errors.length > 0) return undefined;
  if (closerOf(old) === closerOf(next) || old.standsAlone?.(tag.markup)) return [];
  if (closerOf(old) !== `end${tag.name}` || closerOf(next) !== `end${replacement}`) return undefined;
  const start = text.lastIndexOf(`end${tag.name}`, tag.end - `end${tag.name}`.length) + "end".length;
  return [{ start, end: start + tag.name.length }];
}
