import type { Options } from "../environment/options.js";
import type { Template } from "../environment/template.js";
import { type LiquidError, locate } from "../errors/liquid-error.js";
import { read } from "../evaluate/reader.js";
import type { TemplateSource } from "../load/loader.js";
import type { Layout } from "../lower/layout.js";
import type { Lambda } from "../values/lambda.js";
import { after, finishing, type MaybePromise } from "../values/maybe-promise.js";
import { ITEM_SIZE } from "./budget.js";
import { outputText } from "./escaping.js";
import { limitError } from "./limits.js";
import type { Loop } from "./loop.js";
import { callPartial } from "./partial-call.js";
import type { Program } from "./program.js";
import type { Run } from "./run.js";
import { type Scope, scopeOf } from "./scope.js";
import { assignVariable, findGlobal, getVariable, localNames, setFallback } from "./variables.js";

const NONE: readonly never[] = [];

/**
 * One template in one render: its variables, and the way for filters, tags and drops to reach the
 * engine. A method that returns `MaybePromise` gives a promise only in an async render.
 */
export class Context {
  /**
   * @internal Values by slot, with `undefined` for none and `null` for nil. In a root context, the
   * slot of a name that the template assigns holds that variable. Any other variable's slot is a
   * cache of what a look-up gives.
   */
  readonly slots: unknown[];
  /** @internal The offset of the markup that is running, for errors. */
  at = 0;
  /** @internal */
  loop: Loop | undefined;
  /** @internal The context that holds assigned variables: this one, unless it was included. */
  readonly root: Context;
  /** @internal On a root: the included context that is running now. */
  innermost: Context = this;
  /** @internal */
  readonly run: Run;
  /** @internal */
  readonly program: Program;
  /** @internal */
  readonly layout: Layout;
  /** @internal */
  readonly caller: Context | undefined;
  /** @internal The caller, if this context shares its scope. */
  readonly includer: Context | undefined;
  /** @internal The caller, if this context has its own variables but also sees the caller's. */
  encloser: Context | undefined = undefined;
  /** @internal The names of the call's arguments. */
  readonly names: readonly string[];
  /** @internal */
  readonly values: readonly unknown[];
  /** @internal */
  readonly disabledTags: readonly string[];
  /** @internal */
  readonly depth: number;
  /** @internal Only a root has one. */
  scope: Scope | undefined = undefined;
  /** @internal The number of calls of `get`. */
  lookUps = 0;
  /** @internal Like the slots, a cache: for names that the template never mentions. */
  slotless: Map<string, { readonly value: unknown }> | undefined = undefined;

  /** @internal */
  constructor(
    run: Run,
    program: Program,
    caller?: Context,
    isIncluded = false,
    names: readonly string[] = NONE,
    values: readonly unknown[] = NONE,
    disabledTags: readonly string[] = NONE,
  ) {
    const includer = isIncluded ? caller : undefined;
    this.run = run;
    this.program = program;
    this.layout = program.layout;
    this.slots = program.layout.emptySlots.slice();
    this.loop = includer?.loop;
    this.root = includer ? includer.root : this;
    this.caller = caller;
    this.includer = includer;
    this.names = names;
    this.values = values;
    this.disabledTags = disabledTags;
    this.depth = caller ? caller.depth + 1 : 0;
  }

  /** The environment's options. For those that a render can change, use the properties below. */
  get options(): Options {
    return this.run.engine.options;
  }

  get locale(): string {
    return this.run.options.locale ?? this.options.locale;
  }

  /** An IANA name, or `undefined` for the system's zone. */
  get timeZone(): string | undefined {
    return this.run.options.timeZone ?? this.options.timeZone;
  }

  /** The host's own values for this render, which templates cannot see. */
  get registers(): Record<string, unknown> {
    return this.run.registers;
  }

  get signal(): AbortSignal | undefined {
    return this.run.options.signal;
  }

  get templateName(): string | undefined {
    return this.program.source.name;
  }

  /** The line of the markup that is running. */
  get line(): number {
    return this.program.source.position(this.at).line;
  }

  /** The names of the running templates, from the outermost to this one. */
  get templateStack(): (string | undefined)[] {
    return [...(this.caller?.templateStack ?? []), this.templateName];
  }

  now(): Date {
    return (this.run.options.now ?? this.options.now)();
  }

  /** The variable's value, or `undefined` if there is none. */
  get(name: string): MaybePromise<unknown> {
    return getVariable(this, name);
  }

  /** The value that the host gave under the name, in the data or the globals, whatever the template has set. */
  getGlobal(name: string): MaybePromise<unknown> {
    return findGlobal(this, name);
  }

  /** The names of the variables in sight that templates have assigned, bound or passed as arguments. */
  localNames(): string[] {
    return localNames(this);
  }

  /** Sets a variable of the scope. Loop variables and the arguments of an include still hide it. */
  assign(name: string, value: unknown): void {
    assignVariable(this, name, value);
  }

  /** A fallback is a variable of the scope that hides the render's data, and that `assign` hides. */
  getFallback(name: string): unknown {
    return this.root.scope?.fallbacks?.get(name);
  }

  setFallback(name: string, value: unknown): void {
    setFallback(this, name, value);
  }

  /** State of the scope, made by the function on first use. The function is also its key. */
  state<T>(create: () => T): T {
    return scopeOf(this).state(create);
  }

  /** Like `state`, but shared by all the scopes of the render. */
  renderState<T>(create: () => T): T {
    return this.run.once(this.run, create, create) as T;
  }

  /** Runs the function, and gives the text that it wrote in place of writing it. */
  capture(write: () => MaybePromise<unknown>): MaybePromise<string> {
    const { output } = this.run;
    let text = "";
    output.beginCapture();
    const written = finishing(write, () => {
      text = output.endCapture();
    });
    return after(written, () => text);
  }

  /** Writes text as it is. It is for tags: a filter or a drop gives its text as a value. */
  write(text: string): void {
    this.run.output.write(text);
  }

  /** The text that the value gives as output, escaped if auto-escaping is on. */
  outputText(value: unknown): MaybePromise<string> {
    return outputText(value, this);
  }

  /** Loads a template through the environment's loader and cache. */
  partial(name: string): MaybePromise<Template> {
    return this.run.engine.templates.get(name, this.run);
  }

  /** The loader's text for a name that is no template, such as a JSON file. One render asks for each name once. */
  file(name: string): MaybePromise<TemplateSource | undefined> {
    return this.run.engine.templates.file(name, this.run);
  }

  /** Reads text that turns up in a render as a template. The name appears in errors. */
  parse(text: string, name?: string): Template {
    return this.run.engine.templates.inline(text, name, this.run);
  }

  /** Renders a template in this scope. The variables hide others of the same name while it runs. */
  include(partial: Template, names: readonly string[] = NONE, values: readonly unknown[] = NONE): MaybePromise<void> {
    return callPartial(new Context(this.run, partial.program, this, true, names, values, this.disabledTags));
  }

  /** Renders a template in a scope of its own, which sees only the given variables and the render's data. */
  render(
    partial: Template,
    names: readonly string[] = NONE,
    values: readonly unknown[] = NONE,
    disabledTags: readonly string[] = this.disabledTags,
  ): MaybePromise<void> {
    return callPartial(new Context(this.run, partial.program, this, false, names, values, disabledTags));
  }

  /**
   * Like `include`, except that what the template assigns is its own, and replaces the given variables.
   * Of its interrupts, only those of loops reach the caller.
   */
  enclose(partial: Template, names: readonly string[] = NONE, values: readonly unknown[] = NONE): MaybePromise<void> {
    const context = new Context(this.run, partial.program, this, false, names, values, this.disabledTags);
    context.encloser = this;
    context.loop = this.loop;
    return callPartial(context);
  }

  /** Reads text as a pipeline or a condition. It sees its parameters, and the variables that are in scope now. */
  lambda(parameters: readonly string[], text: string): Lambda {
    const { run } = this;
    const { templateSize } = run.budget.limits;
    if (text.length > templateSize) throw limitError("templateSize", templateSize);
    run.budget.work(1000 + 256 * text.length);
    const { program, lambda } = run.engine.formula(parameters, text);
    run.budget.expect(program.unit.size);
    return read(lambda, new Context(run, program, this, true, NONE, NONE, this.disabledTags)) as Lambda;
  }

  /** Whether the `render` call that this template runs under disabled the tag. */
  isDisabled(tag: string): boolean {
    return this.disabledTags.includes(tag);
  }

  /** Fails unless text of this length fits in the allocation limit. Call it before building any. */
  reserve(length: number): void {
    this.run.budget.reserve(length);
  }

  reserveItems(count: number): void {
    this.run.budget.reserve(count * ITEM_SIZE);
  }

  /** Charges for text other than a filter's result, which the engine charges itself. */
  allocate(length: number): void {
    this.run.budget.allocate(length);
  }

  allocateItems(count: number): void {
    this.run.budget.allocate(count * ITEM_SIZE);
  }

  /** Charges for memory that stays in use until the render ends, however little it is. */
  retain(size: number): void {
    this.run.budget.deduct(size);
  }

  /** Reports work, at about one unit for a character read, so that the time limit is checked often enough. */
  work(amount: number): void {
    this.run.budget.work(amount);
  }

  /** Waits for the host with the time limit's clock stopped, and until an abort at most. It fails in a sync render. */
  wait<T>(pending: PromiseLike<T>): Promise<T> {
    return this.run.wait(pending);
  }

  /** Tells the host of a problem that does not stop the render. */
  warn(warning: LiquidError): void {
    this.run.options.onWarning?.(locate(warning, this.program.source, this.at));
  }

  /** @internal A host's function may hand its argument back. Templates must see nothing of it. */
  toLiquid(): null {
    return null;
  }
}
