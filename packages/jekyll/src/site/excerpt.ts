import type { Environment } from "@decant/core";
import type { Content } from "./content.js";

/** Renders the excerpt on the first call. There is none if the separator is empty. */
export function lazyExcerpt(item: Content): (() => string | null) | undefined {
  const { site, sheet } = item;
  const separator = String(item.setting("excerpt_separator") ?? site.config.excerpt_separator ?? "");
  if (separator === "") return undefined;
  let excerpt: string | null | undefined;
  return () => {
    if (excerpt !== undefined) return excerpt;
    // An excerpt that asks for itself gets nil.
    excerpt = null;
    excerpt = site.renderer.excerpt(item, excerptSource(sheet.body, separator, site.renderer.env));
    return excerpt;
  };
}

/** What stands before the separator, with its open blocks closed and the link definitions that it needs. */
function excerptSource(body: string, separator: string, env: Environment): string {
  const at = body.indexOf(separator);
  if (at === -1) return body;
  const [head, tail] = [body.slice(0, at), body.slice(at + separator.length)];
  if (tail === "") return head;
  const definitions = [...tail.matchAll(/^ {0,3}(\[[^\]\n]+\]):.+$/gm)]
    .filter(([, label]) => head.includes(label as string))
    .map(([definition]) => definition.trimStart());
  return closed(head, env) + (definitions.length > 0 ? `\n\n${definitions.join("\n")}` : "");
}

function closed(head: string, env: Environment): string {
  if (!head.includes("{%")) return head;
  const { tags } = env;
  const open: string[] = [];
  for (const [, name = ""] of head.matchAll(/\{%-?\s*(\w+)/g)) {
    const innermost = open.at(-1);
    const body = tags.get(name)?.body;
    if (name === `end${innermost}`) open.pop();
    else if (body && body !== "lines" && (innermost === undefined || tags.get(innermost)?.body === "block"))
      open.push(name);
  }
  return open.reduceRight((text, name) => `${text}\n{% end${name} %}`, head);
}
