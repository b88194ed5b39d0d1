import {
  type Environment,
  type Expression,
  type FilterCall,
  type NamedArgument,
  type Node,
  type Tag,
  type Template,
  visit,
} from "@decant/core";
import { ROLES } from "./filters.js";
import { messageReaders } from "./tag.js";
import type { Message } from "./translator.js";

export interface ExtractedMessage extends Message {
  readonly templateName: string | undefined;
  readonly line: number;
  /** A comment that starts with "Translators:", just above the message or on its line. */
  readonly note: string | undefined;
}

/** The messages that are written out in the template. One in a variable is known only when rendering. */
export function extractMessages(template: Template, env: Environment): ExtractedMessage[] {
  const { tags } = env;
  const messages: ExtractedMessage[] = [];
  let note: { readonly text: string; readonly line: number } | undefined;

  const messageIn = (node: Node): Message | undefined => {
    if (node.kind === "pipeline") return filterMessage(node.input, node.filters[0] as FilterCall);
    const definition = node.kind === "tag" ? tags.get(node.name) : undefined;
    const read = definition && messageReaders.get(definition);
    const tag = node as Tag<readonly NamedArgument[]>;
    return read && { ...read(tag), context: literal(named(tag.markup, "context")) };
  };

  visit(template.tree, {
    enter(node) {
      const text = node.kind === "tag" && tags.get(node.name)?.blank === "always" ? commentText(node) : undefined;
      if (text?.startsWith("Translators:")) note = { text, line: template.position(node.end).line };
      const message = messageIn(node);
      if (!message?.id) return;
      const { line } = template.position(node.start);
      messages.push({
        ...message,
        templateName: template.name,
        line,
        note: note && line - note.line <= 1 ? note.text : undefined,
      });
      note = undefined;
    },
  });
  return messages;
}

function commentText({ markup, body: [first] }: Tag): string {
  const text = first?.kind === "text" ? first.value : typeof markup === "string" ? markup : "";
  return text.replace(/^[ \t]*#?[ \t]*/gm, "").trim();
}

function filterMessage(input: Expression, { name, arguments: list }: FilterCall): Message | undefined {
  const roles = ROLES.get(name.value);
  const id = literal(input);
  if (!roles || id === undefined) return undefined;
  const positional = list.filter((argument) => argument.kind !== "argument");
  const plural = name.value === "t" ? named(list, "plural") : positional[roles.indexOf("plural")];
  return { id, plural: literal(plural), context: literal(positional[roles.indexOf("context")]) };
}

function named(list: FilterCall["arguments"], name: string): Expression | undefined {
  return list.find(
    (argument): argument is NamedArgument => argument.kind === "argument" && argument.name.value === name,
  )?.value;
}

function literal(node: Expression | undefined): string | undefined {
  return node?.kind === "literal" && typeof node.value === "string" ? node.value : undefined;
}
