import { hasOwnData, isAdopted } from "./plain-data.js";
import type { ModuleWriter } from "./writer.js";

/**
 * The name of the function that reads a variable whose slot is empty. Each variable has its own, so
 * that the JavaScript engine learns where in the render's data it lies.
 */
export function variableReader(slot: number, module: ModuleWriter): string {
  return module.once(slot, () => {
    const key = module.constant(module.slotNames[slot]);
    return module.plainFunction("variable", [
      "const { data } = context.run;",
      `if (!(${hasOwnData("data", key)} && seesData(context, ${key}))) return resolveSlot(context, ${slot});`,
      `const value = data[${key}];`,
      `return cacheInSlot(context, ${slot}, ${isAdopted("value")} ? value : adoptMember(value, data, context));`,
    ]);
  });
}
