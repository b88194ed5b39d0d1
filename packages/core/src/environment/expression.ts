import { locate } from "../errors/liquid-error.js";
import { Source } from "../errors/source.js";
import { lower } from "../lower/lowering.js";
import { MarkupReader } from "../parse/markup-reader.js";
import type { Context } from "../render/context.js";
import { Program } from "../render/program.js";
import type { Run } from "../render/run.js";
import { start } from "../render/start.js";
import type { Expression } from "../tree/nodes.js";
import { asCollection } from "../values/iterable.js";
import { toList } from "../values/list.js";
import { after, type MaybePromise } from "../values/maybe-promise.js";
import { Float } from "../values/number.js";
import { Range } from "../values/range.js";
import { unwrapSafe } from "../values/safe-string.js";

/** The value of a pipeline or a condition that stands on its own, outside any template. */
export function evaluateExpression(text: string, run: Run, data: unknown): MaybePromise<unknown> {
  const { engine } = run;
  const source = new Source(text);
  let node: Expression;
  try {
    node = new MarkupReader(engine, source).markup("Evaluation", 0, text.length);
  } catch (thrown) {
    throw locate(thrown, source, 0);
  }

  let result: unknown;
  const keep = (value: unknown, context: Context): unknown =>
    after(forHost(value, context), (settled) => {
      result = settled;
    });
  const unit = lower(engine, source, (ir) => {
    const instruction = ir.run(ir.call(keep, [ir.expression(node)]));
    return { type: "block", steps: [{ instruction, at: 0, mayInterrupt: false, guard: undefined }] };
  });
  return after(start(new Program(source, unit, undefined), run, data), () => result);
}

/** The engine's own kinds of value become their nearest in JavaScript. */
function forHost(value: unknown, context: Context): unknown {
  if (value instanceof Range || asCollection(value, context)) return toList(value, context);
  return value instanceof Float ? value.value : (unwrapSafe(value) ?? null);
}
