import type { Expression, Name } from "./nodes.js";

/** A variable's path in one spelling, whatever the template's spacing: `a.b[0]["c d"][e]`. */
export function pathText(path: readonly (Name | Expression)[]): string {
  return path
    .map((key, index) => (key.kind === "name" ? (index ? "." : "") + key.value : `[${keyText(key)}]`))
    .join("");
}

function keyText(key: Expression): string {
  switch (key.kind) {
    case "variable":
      return pathText(key.path);
    case "number":
      return key.text;
    case "literal":
      return key.value === null ? "nil" : JSON.stringify(key.value);
    default:
      return "…";
  }
}
