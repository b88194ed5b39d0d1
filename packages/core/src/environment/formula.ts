import { LiquidError, quote } from "../errors/liquid-error.js";
import { Source } from "../errors/source.js";
import { type Reader, reader } from "../evaluate/reader.js";
import type { Operand } from "../lower/ir.js";
import { lower } from "../lower/lowering.js";
import { MarkupReader } from "../parse/markup-reader.js";
import { Program } from "../render/program.js";
import type { Expression } from "../tree/nodes.js";
import type { Engine } from "./engine.js";

/** An expression that a template gives as text, ready to run in a context of its program. */
export interface Formula {
  readonly program: Program;
  /** Yields a `Lambda`. */
  readonly lambda: Reader;
}

/** A fault in the text has no position, so that it is placed at the filter or tag that was given the text. */
export function formula(engine: Engine, parameters: readonly string[], text: string): Formula {
  const source = new Source(text);
  let operand: Operand | undefined;
  try {
    const node = engine.transform(new MarkupReader(engine, source).markup<Expression>("Evaluation", 0, text.length));
    const unit = lower(engine, source, (ir) => {
      operand = ir.lambda(parameters, () => ir.expression(node));
      return ir.block([]);
    });
    return { program: new Program(source, unit, undefined), lambda: reader(operand as Operand) };
  } catch (thrown) {
    if (!(thrown instanceof LiquidError)) throw thrown;
    throw new LiquidError(thrown.code, `${thrown.reason} in the expression ${quote(text)}`, { hint: thrown.hint });
  }
}
