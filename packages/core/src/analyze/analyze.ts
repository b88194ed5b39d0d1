import { NO_OPTIONS } from "../environment/options.js";
import type { ScopeEffect } from "../environment/tag.js";
import type { Template } from "../environment/template.js";
import { LiquidError, locate } from "../errors/liquid-error.js";
import { Run } from "../render/run.js";
import type { Expression, Name, Node, Span, Tag } from "../tree/nodes.js";
import { pathText } from "../tree/path-text.js";
import { visit } from "../tree/visitor.js";
import { Summary } from "./summary.js";

/** A place in one of the analysed templates. */
export interface Occurrence extends Span {
  readonly name: string;
  readonly templateName: string | undefined;
  readonly line: number;
  readonly column: number;
}

export interface VariableUse extends Occurrence {
  /** The whole path, such as `product.images[0].src`. `name` is its first part. */
  readonly path: string;
}

export interface PartialUse extends Occurrence {
  /** A `dynamic` name is known only when rendering, and `name` is then the expression as written. */
  readonly status: "followed" | "missing" | "dynamic";
}

/** Each list is in the order of rendering, and has each place once. */
export interface Analysis {
  /** What the render's data has to supply: uses that no earlier assignment or enclosing block explains. */
  readonly variables: readonly VariableUse[];
  /** Variables that the templates assign or bind. */
  readonly locals: readonly Occurrence[];
  readonly filters: readonly Occurrence[];
  readonly tags: readonly Occurrence[];
  readonly partials: readonly PartialUse[];
}

/** What a template uses, with the partials that it names. The loader must be synchronous. */
export function analyzeSync(template: Template): Analysis {
  const run = new Run(template.engine, NO_OPTIONS, false);
  const steps = new Analyzer().analyze(template);
  let step = steps.next();
  while (!step.done) {
    let partial: Template | undefined;
    try {
      partial = template.engine.templates.get(step.value, run) as Template;
    } catch (thrown) {
      throwUnlessMissing(thrown);
    }
    step = steps.next(partial);
  }
  return step.value;
}

/** What a template uses, with the partials that it names. */
export async function analyze(template: Template): Promise<Analysis> {
  const run = new Run(template.engine, NO_OPTIONS, true);
  const load = async (name: string): Promise<Template> => template.engine.templates.get(name, run);
  const steps = new Analyzer().analyze(template);
  let step = steps.next();
  while (!step.done) step = steps.next(await load(step.value).catch(throwUnlessMissing));
  return step.value;
}

function throwUnlessMissing(thrown: unknown): undefined {
  if (thrown instanceof LiquidError && ["template-not-found", "invalid-template-name"].includes(thrown.code)) return;
  throw locate(thrown);
}

/** Yields the name of each partial that it needs, and is given the template if there is one. */
type Steps<Result> = Generator<string, Result, Template | undefined>;

type Event =
  | { readonly use: VariableUse }
  | { readonly assigns: readonly Name[] }
  | { readonly branches: "begin" | "next" | "end" }
  | { readonly partial: NonNullable<ScopeEffect["partial"]>; readonly bound: readonly string[] };

class Analyzer {
  readonly #locals: Occurrence[] = [];
  readonly #filters: Occurrence[] = [];
  readonly #tags: Occurrence[] = [];
  readonly #partials: PartialUse[] = [];
  /** Each partial is read once, and so recursion ends. The loader's cache may be off, so names count too. */
  readonly #summaries = new Map<Template | string, Summary<VariableUse>>();

  *analyze(template: Template): Steps<Analysis> {
    const { uses } = yield* this.#summarize(template, template);
    const order = this.#order;
    const variables = uses.sort((left, right) => (order.get(left) ?? 0) - (order.get(right) ?? 0));
    return {
      variables,
      locals: this.#locals,
      filters: this.#filters,
      tags: this.#tags,
      partials: this.#partials,
    };
  }

  readonly #order = new Map<VariableUse, number>();

  *#summarize(template: Template, key: Template | string): Steps<Summary<VariableUse>> {
    const known = this.#summaries.get(template) ?? this.#summaries.get(key);
    if (known) return known;
    const summary = new Summary<VariableUse>();
    this.#summaries.set(key, summary);
    for (const event of this.#events(template)) {
      if ("use" in event) {
        this.#order.set(event.use, this.#order.size);
        summary.use(event.use);
      } else if ("assigns" in event) for (const name of event.assigns) summary.assign(name.value);
      else if ("branches" in event) summary.branch(event.branches);
      else yield* this.#follow(event.partial, event.bound, template, summary);
    }
    return summary;
  }

  *#follow(
    call: NonNullable<ScopeEffect["partial"]>,
    bound: readonly string[],
    template: Template,
    caller: Summary<VariableUse>,
  ): Steps<void> {
    const name = stringValue(call.name);
    const partial = name === undefined ? undefined : yield name;
    const status = name === undefined ? "dynamic" : partial ? "followed" : "missing";
    this.#partials.push({
      ...occurrence(name ?? template.source.slice(call.name.start, call.name.end), call.name, template),
      status,
    });
    if (!partial) return;

    const summary = yield* this.#summarize(partial, partial.name ?? partial);
    caller.call(summary, call.isIsolated, new Set(call.isIsolated ? call.variables : [...call.variables, ...bound]));
  }

  /** Lists the template's tags, filters and locals, and returns in order what bears on its variables. */
  #events(template: Template): Event[] {
    const events: Event[] = [];
    const bound: string[] = [];
    const scan = (part: unknown): unknown => visit(part, { enter: (node, cursor) => note(node) && cursor.skip() });

    const scanTag = (tag: Tag): void => {
      const {
        assigns = [],
        binds = [],
        bindsInBranches,
        partial,
      } = template.engine.tags.get(tag.name)?.scope?.(tag) ?? {};
      this.#tags.push(occurrence(tag.name, tag, template));
      scan(tag.markup);
      this.#locals.push(...binds.map((name) => occurrence(name, tag.markupSpan, template)));
      if (tag.branches.length > 0) events.push({ branches: "begin" });
      for (const part of [tag.body, ...tag.branches]) {
        const names = part === tag.body || bindsInBranches ? binds : [];
        if (part !== tag.body) events.push({ branches: "next" });
        bound.push(...names);
        scan(part);
        bound.length -= names.length;
      }
      if (tag.branches.length > 0) events.push({ branches: "end" });
      if (partial) events.push({ partial, bound: [...bound] });
      this.#locals.push(...assigns.map((name) => occurrence(name.value, name, template)));
      events.push({ assigns });
    };

    /** Tells whether it has dealt with the node's children itself. */
    const note = (node: Node): boolean => {
      const binds = template.engine.expressions.get(node.kind)?.binds?.(node as Expression);
      if (binds) {
        bound.push(...binds);
        scan(Object.values(node));
        bound.length -= binds.length;
        return true;
      }
      if (node.kind === "tag") scanTag(node);
      else if (node.kind === "filter") this.#filters.push(occurrence(node.name.value, node.name, template));
      else if (node.kind === "variable") {
        const path = withoutSelf(node.path);
        const name = path[0] && stringValue(path[0]);
        if (name !== undefined && !bound.includes(name))
          events.push({ use: { ...occurrence(name, node, template), path: pathText(path) } });
      }
      return node.kind === "tag";
    };

    scan(template.tree);
    return events;
  }
}

/** `self.x` is `x`. */
function withoutSelf(path: readonly (Name | Expression)[]): readonly (Name | Expression)[] {
  return path[0]?.kind === "name" && path[0].value === "self" ? path.slice(1) : path;
}

function stringValue(node: Name | Expression): string | undefined {
  return (node.kind === "name" || node.kind === "literal") && typeof node.value === "string" ? node.value : undefined;
}

function occurrence(name: string, { start, end }: Span, template: Template): Occurrence {
  return { name, templateName: template.name, ...template.file.position(start), start, end };
}
