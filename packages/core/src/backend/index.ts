// `@decant/core/backend`: what `@decant/compiler` needs. It changes with core, and is no stable API.
import type { Plugin } from "../environment/plugin.js";
import type { Template } from "../environment/template.js";
import type { TemplateSource } from "../load/loader.js";
import type { Unit } from "../lower/ir.js";
import { bindClosure } from "../render/closure.js";
import { endsLoop, Loop } from "../render/loop.js";
import type { Backend } from "../render/program.js";
import { recover } from "../render/recovery.js";
import { cacheInSlot, resolveSlot, seesData, storeInSlot } from "../render/variables.js";
import type { Document } from "../tree/nodes.js";
import { adopt } from "../values/adopt.js";
import { isTruthy } from "../values/drop.js";
import type { Operator } from "../values/operators.js";
import { adoptMember, member, property } from "../values/property.js";
import { SafeString } from "../values/safe-string.js";

export type * from "../lower/ir.js";
export { SMALL } from "../render/budget.js";
export type { Backend, Runner } from "../render/program.js";
export { COMMANDS } from "../values/property.js";

/** The functions that generated code calls. */
export const runtime = {
  adopt,
  adoptMember,
  bindClosure,
  cacheInSlot,
  endsLoop,
  isTruthy,
  Loop,
  member,
  property,
  recover,
  resolveSlot,
  SafeString,
  seesData,
  storeInSlot,
};

export function backendPlugin(name: string, backend: Backend): Plugin {
  return { name, backend };
}

export function unitOf(template: Template): Unit {
  return template.program.unit;
}

export function precompiledSource(source: TemplateSource, tree: Document, backend: Backend): TemplateSource {
  return { ...source, precompiled: { tree, backend } };
}

/** The JavaScript operator that can stand in for the operator between two numbers. */
export function numberOperator(operator: Operator): string | undefined {
  return operator.forNumbers;
}
