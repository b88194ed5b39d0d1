export { type StaticAnalysis, type StaticAnalysisOptions, Variable, type Variables } from "./analyze/variable.js";
export {
  AssertionError,
  assert,
  LiquidError,
  ParseError,
  RenderError,
  TokenizationError,
  UndefinedVariableError,
} from "./errors.js";
export { Context, isFalsy, isTruthy, type Scope } from "./extend/context.js";
export type { FilterImpl, FilterImplOptions } from "./extend/filter.js";
export { toPromise, toValueSync } from "./extend/generators.js";
export {
  type Arguments,
  type Emitter,
  Tag,
  type TagClass,
  type TagImplOptions,
  type TagRenderReturn,
  type Template,
} from "./extend/tag.js";
export { Expression, evalQuotedToken, evalToken, Hash, Value } from "./extend/value.js";
export { filters } from "./filters/index.js";
export { Liquid } from "./liquid.js";
export { type FS, LookupType } from "./load/file-system.js";
export { defaultOptions, type LiquidOptions, type RenderFileOptions, type RenderOptions } from "./options.js";
export { ParseStream } from "./parse/parse-stream.js";
export { Parser } from "./parse/parser.js";
export { Tokenizer } from "./parse/tokenizer.js";
export {
  type LiteralToken,
  type NumberToken,
  type PropertyAccessToken,
  type QuotedToken,
  TagToken,
  Token,
  TokenKind,
  type TopLevelToken,
  TypeGuards,
  type ValueToken,
} from "./parse/tokens.js";
export { tags } from "./tags/index.js";
export { type Comparable, Drop } from "./values/drop.js";
export { toValue } from "./values/host.js";
