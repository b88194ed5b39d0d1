// GraphQL, read with the parser alone. The rest of that library takes long to load.
import type { Tag } from "@decant/core";
import { candidatePaths } from "@decant/platformos";
import type { DocumentNode, GraphQLError, OperationDefinitionNode } from "graphql";
import { parse } from "graphql/language/parser.js";
import type { Fault } from "../../check.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { quotedText } from "../../resources/references.js";
import type { Markup } from "./markup.js";

export interface Query {
  /** The offset in the file from which the document's own offsets count. */
  readonly base: number;
  readonly document?: DocumentNode;
  readonly fault?: Fault;
}

export function storedQuery(file: SourceFile): Query {
  return file.derive(readFile);
}

function readFile({ text }: SourceFile): Query {
  return readQuery(text, 0);
}

/** Nothing if Liquid writes any of it. */
export function inlineQuery({ body }: Tag): Query | undefined {
  const [text, more] = body;
  return text?.kind === "text" && !more ? readQuery(text.value, text.start) : undefined;
}

/** The query that a tag runs, if that is known. */
export function queryOf(tag: Tag<Markup>, project: Project): Query | undefined {
  if (!tag.markup.subject) return inlineQuery(tag);
  const name = quotedText(tag.markup.subject)?.value;
  const path = name && candidatePaths(name, "graphql").find((each) => project.paths.has(each));
  const file = path ? project.file(path) : undefined;
  return file && storedQuery(file);
}

/** The only one, as a tag cannot choose among several. */
export function operationOf(query: Query | undefined): OperationDefinitionNode | undefined {
  const operations = query?.document?.definitions.filter((each) => each.kind === "OperationDefinition") ?? [];
  return operations.length === 1 ? operations[0] : undefined;
}

function readQuery(text: string, base: number): Query {
  try {
    // pos-cli puts a module's values in place of `<%= %>`, so a name stands in for each.
    return { base, document: parse(text.replace(/<%=[^%\n]*%>/g, (tag) => "_".repeat(tag.length))) };
  } catch (thrown) {
    const { message, positions = [0] } = thrown as GraphQLError;
    const start = base + (positions[0] as number);
    const reason = thrown instanceof RangeError ? "It nests too deep." : message.replace("Syntax Error: ", "");
    return {
      base,
      fault: { message: `Invalid GraphQL: ${reason}`, start, end: Math.min(start + 1, base + text.length) },
    };
  }
}
