import type { ScopeEffect } from "../environment/tag.js";
import { NO_OPTIONS, type Template } from "../environment/template.js";
import { LiquidError, locate } from "../errors/liquid-error.js";
import { Run } from "../render/run.js";
import type { Expression, Name, Node, Span, Tag } from "../tree/nodes.js";
import { pathText } from "../tree/path-text.js";
import { visit } from "../tree/visitor.js";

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

/** What one template needs from its caller and leaves to it, whoever the caller is. */
interface Summary {
  readonly free: Set<VariableUse>;
  /** Uses in an isolated partial, which only the render's data can explain. */
  readonly global: Set<VariableUse>;
  readonly assigned: Set<string>;
}

type Event =
  | { readonly use: VariableUse }
  | { readonly assigns: readonly Name[] }
  | { readonly partial: NonNullable<ScopeEffect["partial"]>; readonly bound: readonly string[] };

class Analyzer {
  readonly #locals: Occurrence[] = [];
  readonly #filters: Occurrence[] = [];
  readonly #tags: Occurrence[] = [];
  readonly #partials: PartialUse[] = [];
  /** Each partial is read once, so recursion ends and the time is linear in the number of calls. */
  readonly #summaries = new Map<string | undefined, Summary>();

  *analyze(template: Template): Steps<Analysis> {
    const { free, global } = yield* this.#summarize(template);
    const order = this.#order;
    const variables = [...new Set([...free, ...global])].sort(
      (left, right) => (order.get(left) ?? 0) - (order.get(right) ?? 0),
    );
    return {
      variables,
      locals: this.#locals,
      filters: this.#filters,
      tags: this.#tags,
      partials: this.#partials,
    };
  }

  readonly #order = new Map<VariableUse, number>();

  *#summarize(template: Template): Steps<Summary> {
    const known = this.#summaries.get(template.name);
    if (known) return known;
    const summary: Summary = { free: new Set(), global: new Set(), assigned: new Set() };
    this.#summaries.set(template.name, summary);
    for (const event of this.#events(template)) {
      if ("use" in event) {
        this.#order.set(event.use, this.#order.size);
        if (!summary.assigned.has(event.use.name)) summary.free.add(event.use);
      } else if ("assigns" in event) {
        for (const name of event.assigns) summary.assigned.add(name.value);
      } else yield* this.#follow(event.partial, event.bound, template, summary);
    }
    return summary;
  }

  *#follow(
    call: NonNullable<ScopeEffect["partial"]>,
    bound: readonly string[],
    template: Template,
    caller: Summary,
  ): Steps<void> {
    const name = stringValue(call.name);
    const partial = name === undefined ? undefined : yield name;
    const status = name === undefined ? "dynamic" : partial ? "followed" : "missing";
    this.#partials.push({
      ...occurrence(name ?? template.source.slice(call.name.start, call.name.end), call.name, template),
      status,
    });
    if (!partial) return;

    const { free, global, assigned } = yield* this.#summarize(partial);
    for (const use of [...global]) caller.global.add(use);
    for (const use of [...free]) {
      if (call.variables.includes(use.name)) continue;
      if (call.isIsolated) caller.global.add(use);
      else if (!bound.includes(use.name) && !caller.assigned.has(use.name)) caller.free.add(use);
    }
    if (!call.isIsolated) for (const each of [...assigned]) caller.assigned.add(each);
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
      bound.push(...binds);
      scan([tag.body, bindsInBranches && tag.branches]);
      bound.length -= binds.length;
      if (!bindsInBranches) scan(tag.branches);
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
