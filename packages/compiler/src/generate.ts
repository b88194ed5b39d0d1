import { runtime as coreRuntime, type Runner, type Unit } from "@decant/core/backend";
import { driven } from "./driven.js";
import { writePart } from "./instructions.js";
import { hasProto } from "./plain-data.js";
import { type Generated, ModuleWriter } from "./writer.js";

export type Mode = "sync" | "async";

const runtime: Readonly<Record<string, unknown>> = {
  ...coreRuntime,
  driven,
  hasProto: hasProto(),
  objectPrototype: Object.prototype,
};

/** Generated code as a function, whether `new Function` or a module's loader made it one. */
export type Factory = (helpers: typeof runtime, constants: readonly unknown[]) => Runner;

/** The async form is the same code as a generator, which yields only where a promise turns up. */
export function generate({ body, layout }: Unit, mode: Mode): Generated {
  const module = new ModuleWriter(mode === "async", layout.names);
  const entry = writePart(body, module);
  return module.finish(module.isAsync ? `driven(${entry})` : entry, Object.keys(runtime));
}

export function link(factory: Factory, { constants }: Generated): Runner {
  return factory(runtime, constants);
}
