// A setting's value can hold outputs such as `{{ closest.product.title }}`, which the theme editor calls dynamic sources.
import type { Context, Expression, MaybePromise, Statement, Template } from "@decant/core";
import { after, escapeHtml, forEach, mapEach, property, toText } from "@decant/core/values";
import type { Surroundings } from "./frame.js";

const NAMES = ["section", "block", "closest"] as const;
const HTML_PROPERTIES = new Set(["description", "content", "excerpt", "excerpt_or_content", "body"]);

/** The object itself, if the text is one output and nothing else. */
export function sourceValue(text: string, scope: Surroundings, context: Context): unknown {
  const template = context.parse(text.trim(), "a dynamic source");
  const path = template.tree.body.length === 1 ? pathOf(template.tree.body[0] as Statement) : undefined;
  return path ? follow(path, scope, context) : renderSetting(template, scope, context);
}

/** The text with its outputs filled in. Within HTML, what is not HTML itself is escaped. */
export function sourceText(text: string, isHtml: boolean, scope: Surroundings, context: Context): MaybePromise<string> {
  const pieces = mapEach(context.parse(text, "a dynamic source").tree.body, (node) => {
    if (node.kind === "text") return node.value;
    const path = pathOf(node);
    if (!path)
      return renderSetting(context.parse(text.slice(node.start, node.end), "a dynamic source"), scope, context);
    const piece = after(follow(path, scope, context), (value) => toText(value, context));
    const isText = isHtml && !HTML_PROPERTIES.has(path.at(-1) as string);
    return isText ? after(piece, (plain) => escapeHtml(plain, context)) : piece;
  });
  return after(pieces, (texts) => {
    context.allocate(texts.reduce((sum, piece) => sum + piece.length, 0));
    return texts.join("");
  });
}

/** Renders Liquid that is stored in a setting. It sees the page's objects, and no template's variables. */
export function renderSetting(template: Template, scope: Surroundings, context: Context): MaybePromise<string> {
  return context.capture(() =>
    context.render(
      template,
      NAMES,
      NAMES.map((name) => scope[name]),
    ),
  );
}

function pathOf(node: Statement): string[] | undefined {
  if (node.kind !== "output") return undefined;
  const isBare = (value: Expression): value is Expression & { kind: "pipeline" } =>
    value.kind === "pipeline" && value.filters.length === 0;
  const value = isBare(node.value) ? node.value.input : node.value;
  if (value.kind !== "variable") return undefined;
  const names = value.path.flatMap((step) => (step.kind === "name" ? [step.value] : []));
  return names.length === value.path.length ? names : undefined;
}

function follow([root = "", ...steps]: readonly string[], scope: Surroundings, context: Context): unknown {
  const name = NAMES.find((each) => each === root);
  return after(name ? scope[name] : context.getGlobal(root), (start) => {
    let value = start;
    const followed = forEach(steps, (step) =>
      after(property(value, step, context), (next) => {
        value = next;
      }),
    );
    return after(followed, () => value);
  });
}
