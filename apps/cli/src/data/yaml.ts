import { LiquidError } from "@decant/core";
import { float, integer } from "@decant/core/values";
import { parseDocument, visit } from "yaml";

/** YAML 1.2 with merge keys. Mappings become Maps, which keep the order of keys such as years. */
export function parseYaml(text: string, name: string): unknown {
  const source = { text, name };
  const document = parseDocument(text, { intAsBigInt: true, merge: true, prettyErrors: false });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem)
    throw new LiquidError("invalid-data", `Invalid YAML: ${problem.message}`, { source, offset: problem.pos[0] });

  visit(document, {
    Scalar(role, node) {
      const { value, source: spelling = "" } = node;
      // A postcode such as 01234 is text, although YAML would drop its zero.
      if (role === "key" ? typeof value !== "symbol" : typeof value === "bigint" && /^0\d/.test(spelling))
        node.value = spelling;
      else if (typeof value === "bigint") node.value = integer(value);
      else if (typeof value === "number") node.value = float(value);
    },
  });
  try {
    return document.toJS({ mapAsMap: true });
  } catch (cause) {
    throw new LiquidError("invalid-data", `Invalid YAML: ${(cause as Error).message}`, { source, cause });
  }
}
