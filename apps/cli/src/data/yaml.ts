import { LiquidError } from "@decant/core";
import { float, integer } from "@decant/core/values";
import { type Document, isScalar, parseAllDocuments, visit } from "yaml";

/** A postcode such as 01234 and a phone number such as +4912345 are text, although YAML would drop what they start with. */
const CODE = /^[-+]?0\d|^\+\d+$/;

/** YAML 1.2 with merge keys. Mappings become Maps, which keep the order of keys such as years. */
export function parseYaml(text: string, name: string): unknown {
  const fault = (reason: string, offset?: number, hint?: string): LiquidError =>
    new LiquidError("invalid-data", reason, { source: { text, name }, offset, hint });
  const documents = [...parseAllDocuments(text, { intAsBigInt: true, merge: true, prettyErrors: false })];
  const [problem] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  if (problem) throw fault(`Invalid YAML: ${problem.message}`, problem.pos[0]);

  // The `---` that closes front matter opens an empty document.
  const [document, second] = documents.filter(({ contents }) => !(isScalar(contents) && contents.value === null));
  if (second)
    throw fault("A second YAML document starts here", second.range[0], "Remove the ---, or give each document a file.");
  try {
    return document ? liquidValue(document) : null;
  } catch (error) {
    throw fault(`Invalid YAML: ${(error as Error).message}`);
  }
}

function liquidValue(document: Document): unknown {
  visit(document, {
    Scalar(role, node) {
      const { value, tag, source: spelling = "" } = node;
      const isNumber = typeof value === "bigint" || typeof value === "number";
      if (role === "key" ? typeof value !== "symbol" : isNumber && !tag && CODE.test(spelling)) node.value = spelling;
      else if (typeof value === "bigint") node.value = integer(value);
      else if (typeof value === "number") node.value = float(value);
    },
  });
  return document.toJS({ mapAsMap: true });
}
