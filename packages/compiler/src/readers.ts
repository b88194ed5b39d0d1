import { COMMANDS } from "@decant/core/backend";
import type { ModuleWriter } from "./writer.js";

/**
 * The function that reads one property. It is core's `member` for plain objects, written out with
 * the key in place so that the JavaScript engine can cache where the key lives. All else goes to core.
 */
export function reader(key: string, isDotted: boolean, module: ModuleWriter): string {
  const fallback = isDotted && COMMANDS.has(key) ? "property" : "member";
  return module.once(`${fallback} ${key}`, () => {
    const name = module.name("read");
    const quoted = module.constant(key);
    module.declare(
      [
        `function ${name}(object, context) {`,
        ...(fallback === "property" && key === "size" ? ["  if (Array.isArray(object)) return object.length;"] : []),
        `  if (typeof object !== "object" || object === null || object.constructor !== Object || !hasOwn.call(object, ${quoted})) {`,
        `    return ${fallback}(object, ${quoted}, context);`,
        "  }",
        `  const value = object[${quoted}];`,
        '  return typeof value === "string" || typeof value === "number" ? value : adoptMember(value, object, context);',
        "}",
      ].join("\n"),
    );
    return name;
  });
}
