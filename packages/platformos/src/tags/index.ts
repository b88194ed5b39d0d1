import { defineTag, type TagDefinition } from "@decant/core";
import { background } from "./background.js";
import { form, includeForm } from "./forms.js";
import { cache, contentFor, yieldTag } from "./fragments.js";
import { functionTag, returnTag } from "./function.js";
import { graphql, olderQueryTags } from "./graphql.js";
import { include, themeRender } from "./include.js";
import { log } from "./log.js";
import { redirectTo, responseHeaders, responseStatus } from "./response.js";
import { contextTag, session, signIn } from "./session.js";
import { spamProtection } from "./spam-protection.js";
import { rollback, transaction } from "./transaction.js";
import { tryTag } from "./try.js";
import { assign, capture, exportTag, hashAssign, liquid, parseJsonTag, print } from "./variables.js";

function deprecatedAlias(name: string, tag: TagDefinition): TagDefinition {
  const rename = (text: string): string => text.replace(new RegExp(`(?<=^|\\{% (?:end)?)${tag.name}\\b`, "g"), name);
  const [template = "", output = "", partials] = tag.example ?? [];
  return defineTag({
    ...tag,
    name,
    description: `Another name for \`${tag.name}\`. Deprecated: use \`${tag.name}\`.`,
    deprecated: { replacement: tag.name, isRename: true },
    usage: tag.usage && rename(tag.usage),
    example: [rename(template), output, partials],
  });
}

export const TAGS: readonly TagDefinition[] = [
  ...[assign, hashAssign, capture, parseJsonTag, exportTag, print, liquid],
  ...[functionTag, returnTag, include, themeRender, tryTag],
  ...[graphql, ...olderQueryTags, transaction, rollback, background, log],
  ...[contentFor, yieldTag, cache, form, includeForm, spamProtection],
  ...[redirectTo, responseStatus, responseHeaders, session, signIn, contextTag],
  ...[contextTag, functionTag, returnTag, signIn, tryTag].map((tag) => deprecatedAlias(`${tag.name}_rc`, tag)),
  deprecatedAlias("render_form", includeForm),
];
