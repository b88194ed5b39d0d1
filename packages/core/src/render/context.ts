import type { Options } from "../environment/options.js";
import type { Template } from "../environment/template.js";
import { type LiquidError, locate } from "../errors/liquid-error.js";
import { read } from "../evaluate/reader.js";
import type { TemplateSource } from "../load/loader.js";
import type { Layout } from "../lower/layout.js";
import type { Lambda } from "../values/lambda.js";
import { after, finishing, type MaybePromise } from "../values/maybe-promise.js";
import { member } from "../values/property.js";
import { ITEM_SIZE, sizeOf } from "./budget.js";
import { outputText } from "./escaping.js";
import { limitError } from "./limits.js";
import { Loop } from "./loop.js";
import type { Program } from "./program.js";
import type { Run } from "./run.js";
import { Scope } from "./scope.js";

const MOST_SLOTLESS = 16;
const NONE: readonly never[] = [];

/**
 * One template in one render: its variables, and the way for filters, tags and drops to reach the
 * engine. A method that returns `MaybePromise` gives a promise only in an async render.
 */
export class Context {
  /**
   * @internal Values by slot, with `undefined` for none and `null` for nil. In a root context, the
   * slot of a name that the template assigns holds that variable. Any other variable's slot is a
   * cache of what `find` gives.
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
  readonly #layout: Layout;
  readonly #caller: Context | undefined;
  /** The caller, if this context shares its scope. */
  readonly #includer: Context | undefined;
  readonly #names: readonly string[];
  readonly #values: readonly unknown[];
  readonly #disabled: readonly string[];
  readonly #depth: number;
  /** The caller, if this context has its own variables but also sees the caller's. */
  #encloser: Context | undefined;
  #scope: Scope | undefined;
  /** Like the slots, a cache: for names that filters ask for on each call, and the template never mentions. */
  #slotless: Map<string, { readonly value: unknown }> | undefined;

  /** @internal */
  constructor(
    run: Run,
    program: Program,
    caller?: Context,
    isIncluded = false,
    names: readonly string[] = NONE,
    values: readonly unknown[] = NONE,
    disabled: readonly string[] = NONE,
  ) {
    const includer = isIncluded ? caller : undefined;
    this.run = run;
    this.program = program;
    this.#layout = program.layout;
    this.slots = program.layout.emptySlots.slice();
    this.loop = includer?.loop;
    this.root = includer ? includer.root : this;
    this.#caller = caller;
    this.#includer = includer;
    this.#names = names;
    this.#values = values;
    this.#disabled = disabled;
    this.#depth = caller ? caller.#depth + 1 : 0;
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
    return [...(this.#caller?.templateStack ?? []), this.templateName];
  }

  now(): Date {
    return (this.run.options.now ?? this.options.now)();
  }

  /** The variable's value, or `undefined` if there is none. */
  get(name: string): MaybePromise<unknown> {
    const known = this.#slotless?.get(name);
    if (known !== undefined) return known.value;
    const value = this.find(name, true);
    const { blocks, variables } = this.#layout;
    if (!(blocks.has(name) || variables.has(name) || value instanceof Promise)) {
      this.#slotless ??= new Map();
      if (this.#slotless.size < MOST_SLOTLESS) this.#slotless.set(name, { value });
    }
    return value;
  }

  /** The value that the host gave under the name, in the data or the globals, whatever the template has set. */
  getGlobal(name: string): MaybePromise<unknown> {
    const { run } = this;
    let value = member(run.data, name, this);
    if (value === undefined) value = member(run.options.globals, name, this);
    return value === undefined ? member(run.engine.options.globals, name, this) : value;
  }

  /** The names of the variables in sight that templates have assigned, bound or passed as arguments. */
  localNames(): string[] {
    const { names, variables, isAssigned } = this.#layout;
    const isLocal = (name: string | undefined, slot: number): name is string =>
      name !== undefined && this.slots[slot] !== undefined && (variables.get(name) !== slot || !!isAssigned[slot]);
    const outer = (this.#includer ?? this.#encloser)?.localNames() ?? NONE;
    return [
      ...new Set([...outer, ...this.#names, ...(this.#scope?.assigned?.keys() ?? NONE), ...names.filter(isLocal)]),
    ];
  }

  /** Sets a variable of the scope. Loop variables and the arguments of an include still hide it. */
  assign(name: string, value: unknown): void {
    const { root } = this;
    const slot = root.#layout.variables.get(name);
    this.#forget(name);
    if (slot !== undefined && root.#layout.isAssigned[slot]) {
      root.store(slot, value);
      return;
    }
    const scope = this.#sharedScope();
    scope.assigned ??= new Map();
    scope.assigned.set(name, value ?? null);
    root.#hold(value);
  }

  /** A fallback is a variable of the scope that hides the render's data, and that `assign` hides. */
  getFallback(name: string): unknown {
    return this.root.#scope?.fallbacks?.get(name);
  }

  setFallback(name: string, value: unknown): void {
    const scope = this.#sharedScope();
    scope.fallbacks ??= new Map();
    scope.fallbacks.set(name, value);
    this.#forget(name);
  }

  /** State of the scope, made by the function on first use. The function is also its key. */
  state<T>(create: () => T): T {
    return this.#sharedScope().state(create);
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
    return new Context(this.run, partial.program, this, true, names, values, this.#disabled).#call();
  }

  /** Renders a template in a scope of its own, which sees only the given variables and the render's data. */
  render(
    partial: Template,
    names: readonly string[] = NONE,
    values: readonly unknown[] = NONE,
    disabledTags: readonly string[] = this.#disabled,
  ): MaybePromise<void> {
    return new Context(this.run, partial.program, this, false, names, values, disabledTags).#call();
  }

  /**
   * Like `include`, except that what the template assigns is its own, and replaces the given variables.
   * Of its interrupts, only those of loops reach the caller.
   */
  enclose(partial: Template, names: readonly string[] = NONE, values: readonly unknown[] = NONE): MaybePromise<void> {
    const context = new Context(this.run, partial.program, this, false, names, values, this.#disabled);
    context.#encloser = this;
    context.loop = this.loop;
    return context.#call();
  }

  /** Reads text as a pipeline or a condition. It sees its parameters, and the variables that are in scope now. */
  lambda(parameters: readonly string[], text: string): Lambda {
    const { run } = this;
    const { templateSize } = run.budget.limits;
    if (text.length > templateSize) throw limitError("templateSize", templateSize);
    run.budget.work(1000 + 256 * text.length);
    const { program, lambda } = run.engine.formula(parameters, text);
    run.budget.expect(program.unit.size);
    return read(lambda, new Context(run, program, this, true, NONE, NONE, this.#disabled)) as Lambda;
  }

  /** Whether the `render` call that this template runs under disabled the tag. */
  isDisabled(tag: string): boolean {
    return this.#disabled.includes(tag);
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

  /** @internal Reads a variable whose slot is empty. */
  resolve(slot: number): unknown {
    const value = this.#findVariable(this.#layout.names[slot] as string, slot, true);
    const isCache = this.#includer !== undefined || !this.#layout.isAssigned[slot];
    if (isCache && !(value instanceof Promise)) this.slots[slot] = value;
    return value;
  }

  /** @internal Assigns to a variable that the template has a slot for. */
  store(slot: number, value: unknown): void {
    if (this.#includer !== undefined) {
      const name = this.#layout.names[slot] as string;
      this.assign(name, value);
      // Only an argument or a block of the includer could hide the value from the next read.
      if (this.#includer === this.root && !this.#names.includes(name) && !this.root.#layout.blocks.has(name))
        this.slots[slot] = value ?? null;
      return;
    }
    this.slots[slot] = value ?? null;
    if (typeof value !== "number") this.#hold(value);
  }

  /** @internal Looks a name up from the inside out. */
  find(name: string, offersSelf: boolean): unknown {
    const bound = this.#layout.blocks.get(name);
    for (let index = (bound?.length ?? 0) - 1; index >= 0; index--) {
      const value = this.slots[(bound as number[])[index] as number];
      if (value !== undefined) return value instanceof Loop ? value.drop : value;
    }
    return this.#findVariable(name, this.#layout.variables.get(name), offersSelf);
  }

  #findVariable(name: string, slot: number | undefined, offersSelf: boolean): unknown {
    const scope = this.#scope;
    let value = slot === undefined ? undefined : this.slots[slot];
    if (value === undefined) value = scope?.assigned?.get(name);
    if (value !== undefined) return value;
    const names = this.#names;
    for (let index = names.length - 1; index >= 0; index--)
      if (names[index] === name) return this.#values[index] ?? null;
    if (this.#includer) return this.#includer.find(name, offersSelf);
    value = scope?.fallbacks?.get(name) ?? (this.#encloser ? this.#encloser.find(name, false) : this.getGlobal(name));
    return name === "self" && offersSelf ? this.#orSelf(value) : value;
  }

  #orSelf(value: unknown): unknown {
    return after(value, (settled) => settled ?? this.#sharedScope().self(this));
  }

  /** Charges for an assigned value. What variables really hold is added up only when it could matter. */
  #hold(value: unknown): void {
    const { budget } = this.run;
    budget.held += sizeOf(value);
    if (budget.held > budget.limits.namespace) this.#recount();
  }

  #recount(): void {
    const { budget } = this.run;
    budget.held = 0;
    for (let root: Context | undefined = this; root; root = root.#caller?.root) {
      const { isAssigned } = root.#layout;
      const values = [
        ...root.slots.filter((_value, slot) => isAssigned[slot]),
        ...(root.#scope?.assigned?.values() ?? []),
      ];
      for (const value of values) budget.held += sizeOf(value);
      budget.work(16 * root.slots.length + 16 * values.length);
    }
    if (budget.held > budget.limits.namespace) throw limitError("namespace", budget.limits.namespace);
  }

  /** Drops what the running templates of this scope have cached for the name. */
  #forget(name: string): void {
    for (let context: Context | undefined = this.root.innermost; context; context = context.#includer) {
      context.#slotless?.delete(name);
      const slot = context.#layout.variables.get(name);
      if (slot !== undefined && (context.#includer || !context.#layout.isAssigned[slot]))
        context.slots[slot] = undefined;
    }
  }

  #sharedScope(): Scope {
    this.root.#scope ??= new Scope();
    return this.root.#scope;
  }

  /** Runs this context's template as a partial. */
  #call(): MaybePromise<void> {
    const { run, root } = this;
    const { interrupt, budget } = run;
    const outer = root.innermost;
    if (this.#depth > budget.limits.partialDepth) throw limitError("partialDepth", budget.limits.partialDepth);
    let pending: Promise<void> | undefined;
    root.innermost = this;
    if (root === this) run.interrupt = undefined;
    try {
      const paying = run.turn();
      pending = paying ? this.#executeAfter(paying) : this.program.execute(this);
    } finally {
      if (!pending) this.#return(outer, interrupt);
    }
    return pending && this.#returnAfter(pending, outer, interrupt);
  }

  /** A scope's interrupts end with it. */
  #return(outer: Context, interrupt: string | undefined): void {
    this.root.innermost = outer;
    const isPassedOn = this.#encloser && (this.run.interrupt === "break" || this.run.interrupt === "continue");
    if (this.root === this && !isPassedOn) this.run.interrupt = interrupt;
  }

  #executeAfter(paying: Promise<void>): Promise<void> {
    return paying.then(() => this.program.execute(this));
  }

  #returnAfter(pending: Promise<void>, outer: Context, interrupt: string | undefined): Promise<void> {
    return pending.finally(() => this.#return(outer, interrupt));
  }
}
