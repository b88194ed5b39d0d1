export {
  type Analysis,
  analyze,
  analyzeSync,
  type Occurrence,
  type PartialUse,
  type VariableUse,
} from "./analyze/analyze.js";
export type { Removal } from "./environment/engine.js";
export {
  type Environment,
  type EnvironmentBuilder,
  environment,
  type SourceReader,
  type TolerantParse,
} from "./environment/environment.js";
export { defineFilter, type FilterDefinition, type Parameter, type ValueType } from "./environment/filter.js";
export type { OptionChanges, Options, RenderOptions } from "./environment/options.js";
export { defineExpression, definePlugin, type ExpressionDefinition, type Plugin } from "./environment/plugin.js";
export { type Body, defineTag, type ScopeEffect, type TagDefinition } from "./environment/tag.js";
export type { RenderResult, Template } from "./environment/template.js";
export { isFatal } from "./errors/inline.js";
export { type ErrorCode, LiquidError } from "./errors/liquid-error.js";
export type { Actions, Grammar, MarkupRules, Match } from "./grammar/grammar.js";
export type { RuleTable } from "./grammar/table.js";
export { chainLoader, type Loader, memoryLoader, type TemplateSource } from "./load/loader.js";
export type { Builder } from "./lower/builder.js";
export type { Instruction, Operand } from "./lower/ir.js";
export type { Context } from "./render/context.js";
export { type Limits, untrusted } from "./render/limits.js";
export type { LoopState } from "./render/loop.js";
export type {
  Branch,
  Document,
  Expression,
  ExpressionKinds,
  FilterCall,
  Name,
  NamedArgument,
  Node,
  Span,
  Statement,
  Tag,
} from "./tree/nodes.js";
export { isExpression } from "./tree/nodes.js";
export { type Cursor, type Visitor, visit } from "./tree/visitor.js";
export type { Converter } from "./values/adopt.js";
export { Collection, type CollectionSource, type Query } from "./values/collection.js";
export { Drop } from "./values/drop.js";
export { parseJson } from "./values/json.js";
export { keyed } from "./values/keyed.js";
export type { MaybePromise } from "./values/maybe-promise.js";
export { Float } from "./values/number.js";
export type { Operator } from "./values/operators.js";
export { SafeString } from "./values/safe-string.js";
