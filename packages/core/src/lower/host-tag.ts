import type { Body, TagDefinition } from "../environment/tag.js";
import type { Context } from "../render/context.js";
import { type Expression, isExpression, isNode, type Tag } from "../tree/nodes.js";
import { mapChildren } from "../tree/visitor.js";
import { adopt } from "../values/adopt.js";
import { after, type MaybePromise, mapEach } from "../values/maybe-promise.js";
import type { Instruction, Operand } from "./ir.js";
import type { Lowering } from "./lowering.js";

type Closure = (...values: unknown[]) => MaybePromise<string>;

/** Lowers a tag that has a plain `render` function into a call of that function. */
export function lowerHostTag(tag: Tag, definition: TagDefinition, ir: Lowering): Instruction {
  const values: Operand[] = [];
  replaceExpressions(tag.markup, (node) => values.push(ir.expression(node)));
  const names = definition.scope?.(tag).binds ?? [];
  const closure = ir.closure(names, () => ({ type: "capture", body: ir.block(tag.body) }));

  function render(evaluated: unknown[], renderBody: Closure, context: Context): unknown {
    let next = 0;
    const markup = replaceExpressions(tag.markup, () => evaluated[next++] ?? null);
    const body: Body = (variables = {}) =>
      after(
        mapEach(names, (name) => adopt(Object.hasOwn(variables, name) ? variables[name] : null, context)),
        (bound) => renderBody(...bound),
      );
    return after(context.run.accept(definition.render?.(markup, context, body)), (text) => {
      if (text !== undefined && text !== null) context.write(`${text}`);
    });
  }

  return ir.run(ir.call(render, [ir.list(values), closure]));
}

function replaceExpressions(markup: unknown, replace: (node: Expression) => unknown): unknown {
  if (isNode(markup) && isExpression(markup)) return replace(markup);
  return mapChildren(markup, (child) => replaceExpressions(child, replace));
}
