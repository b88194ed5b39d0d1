import { LiquidError } from "@decant/core";
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { Field, type Origin, type Path, TOO_DEEP } from "./field.js";

export interface JsonSource {
  readonly text: string;
  readonly name?: string | undefined;
}

/** Reads JSON as themes write it, with comments and trailing commas. It may be a span of a larger text. */
export function parseThemeJson(source: JsonSource, start = 0, end = source.text.length): Field {
  const text = source.text.slice(start, end);
  const faultAt = (offset: number, reason: string): LiquidError =>
    new LiquidError("invalid-data", reason, { source, offset: start + offset });

  const tree = (): Node => {
    const errors: ParseError[] = [];
    try {
      const root = parseTree(text, errors, { allowTrailingComma: true });
      if (errors[0]) throw faultAt(errors[0].offset, `Invalid JSON: ${inWords(errors[0])}`);
      return root as Node;
    } catch (error) {
      throw error instanceof RangeError ? faultAt(0, TOO_DEEP) : error;
    }
  };
  const origin: Origin = { fault: (path, reason) => faultAt(nearest(tree(), path).offset, reason) };

  let value: unknown;
  try {
    // Most files are plain JSON, which this reads many times faster.
    value = JSON.parse(text);
  } catch {
    value = getNodeValue(tree());
  }
  return new Field(value, origin);
}

/** Data that a program gave, which has no positions. */
export function givenData(value: unknown): Field {
  return new Field(value, { fault: (_path, reason) => new LiquidError("invalid-data", reason) });
}

/** A key that is missing is reported at the object that lacks it. */
function nearest(root: Node, path: Path): Node {
  return findNodeAtLocation(root, [...path]) ?? nearest(root, path.slice(0, -1));
}

function inWords({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, " $&")
    .toLowerCase();
}
