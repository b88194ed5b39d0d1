import type { ASTNode, DocumentNode, GraphQLSchema } from "graphql";
import { visit } from "graphql/language/visitor.js";
import { defineCheck } from "../../../check.js";
import type { SourceFile } from "../../../project/source-file.js";
import { tagsNamed } from "../markup.js";
import { inlineQuery, storedQuery } from "../query.js";

type Finding = readonly [node: ASTNode | undefined, message: string];

const INLINE = new Set(["graphql"]);

export const graphqlCheck = defineCheck({
  name: "GraphQLCheck",
  description:
    "GraphQL that cannot be read, or that uses a variable or a fragment that it does not define. With `schema`, the path of a schema file, it checks fields and types too.",
  severity: "error",
  types: ["graphql", "liquid"],
  options: { schema: "" },
  async run({ file, project, options, report }) {
    if (file.path === options.schema) return;
    const queries = file.type === "graphql" ? [storedQuery(file)] : tagsNamed(file, INLINE).map(inlineQuery);
    for (const { base = 0, document, fault } of queries.filter((query) => query !== undefined)) {
      if (fault) report(fault, fault.message);
      if (!document) continue;
      const findings = options.schema
        ? await againstSchema(document, project.file(options.schema), options.schema)
        : ownFaults(document);
      for (const [node, message] of findings) {
        const { start = 0, end = 0 } =
          (node && "name" in node && node.kind !== "Variable" ? node.name : node)?.loc ?? {};
        report({ start: base + start, end: base + end }, message);
      }
    }
  },
});

/** The faults that show without a schema. */
function ownFaults(document: DocumentNode): Finding[] {
  const findings: Finding[] = [];
  const defined = new Set<string>();
  const uses: [ASTNode, string][] = [];
  const define = (node: ASTNode, name: string): void => {
    if (defined.has(name)) findings.push([node, `${name} is defined twice.`]);
    defined.add(name);
  };
  let operations = 0;
  visit(document, {
    OperationDefinition: () => void operations++,
    FragmentDefinition: (node) => define(node, `The fragment '${node.name.value}'`),
    FragmentSpread: (node) => void uses.push([node, `The fragment '${node.name.value}'`]),
    VariableDefinition({ variable }) {
      // Each operation has variables of its own.
      if (operations > 1) defined.delete(`The variable '$${variable.name.value}'`);
      define(variable, `The variable '$${variable.name.value}'`);
    },
    Variable: (node) => void uses.push([node, `The variable '$${node.name.value}'`]),
  });
  if (operations === 0) return findings;
  return [
    ...findings,
    ...uses.flatMap(([node, name]): Finding[] => (defined.has(name) ? [] : [[node, `${name} is not defined.`]])),
  ];
}

async function againstSchema(document: DocumentNode, file: SourceFile | undefined, path: string): Promise<Finding[]> {
  if (!file) throw new Error(`The schema ${path} is not a readable file of the project`);
  const { validate, specifiedRules, NoUnusedFragmentsRule, NoUnusedVariablesRule } = await import("graphql");
  const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule && rule !== NoUnusedVariablesRule);
  return validate(await file.derive(readSchema), document, rules).map(({ nodes, message }) => [nodes?.[0], message]);
}

async function readSchema({ text }: SourceFile): Promise<GraphQLSchema> {
  return (await import("graphql")).buildSchema(text, { assumeValid: true });
}
