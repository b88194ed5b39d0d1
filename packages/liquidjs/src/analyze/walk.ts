// Core's analysis follows partials through core's loader, and cannot look into a custom tag.
import { type Expression, type Name, type Statement, type Tag, visit } from "@decant/core";
import type { Steps } from "../extend/generators.js";
import type { Template } from "../extend/tag.js";
import { Value } from "../extend/value.js";
import type { Liquid } from "../liquid.js";
import { Token, TokenKind } from "../parse/tokens.js";
import { Piece } from "../render/piece.js";
import type { PartialCall, Path } from "../syntax/nodes.js";
import { markupReader } from "../syntax/reader.js";
import { customTemplate } from "../tags/custom.js";
import { isInterpolated } from "../tags/partials.js";
import { type StaticAnalysis, Variable, type Variables } from "./variable.js";

interface Scope {
  readonly assigned: Set<string>;
  readonly bound: readonly string[];
}

export class Walk {
  readonly #found = { variables: [] as Variable[], globals: [] as Variable[], locals: [] as Variable[] };
  readonly #followed = new Set<string>();

  constructor(
    readonly liquid: Liquid,
    readonly followsPartials: boolean,
    readonly isSync: boolean,
  ) {}

  *analyze(templates: Template[]): Steps<StaticAnalysis> {
    yield* this.#templates(templates, { assigned: new Set(), bound: [] });
    const { variables, globals, locals } = this.#found;
    return { variables: byName(variables), globals: byName(globals), locals: byName(locals) };
  }

  *#templates(templates: Template[], scope: Scope): Steps<void> {
    for (const template of templates)
      yield* template instanceof Piece
        ? this.#statements([template.node], template.token, scope)
        : this.#custom(template, scope);
  }

  *#statements(statements: readonly Statement[], source: Token, scope: Scope): Steps<void> {
    for (const node of statements) {
      const custom = customTemplate(node);
      if (custom) yield* this.#custom(custom, scope);
      else if (node.kind === "tag") yield* this.#tag(node, source, scope);
      else this.#uses(node, source, scope);
    }
  }

  *#tag(tag: Tag, source: Token, scope: Scope): Steps<void> {
    const { assigns = [], binds = [] } = this.liquid.engine.tags.get(tag.name)?.scope?.(tag) ?? {};
    const call = tag.markup as Partial<PartialCall>;
    this.#uses([tag.markup, ...tag.branches.map(({ markup }) => markup)], source, scope);
    for (const { value, start } of assigns) this.#assign(value, locationOf(source, start), scope);
    for (const { body } of [tag, ...tag.branches]) yield* this.#statements(body, source, binding(scope, binds));
    if (call.partial && this.followsPartials) yield* this.#partial(tag.name, call as PartialCall, source, scope);
  }

  *#partial(tag: string, { partial, bindings, entries }: PartialCall, source: Token, scope: Scope): Steps<void> {
    const { liquid } = this;
    const file = partial.kind === "literal" && partial.value;
    if (typeof file !== "string" || file === "none" || isInterpolated(file, liquid) || this.#followed.has(file)) return;
    this.#followed.add(file);
    const given = [...entries.map(({ name }) => name.value), ...bindings.map(({ alias }) => alias ?? file)];
    const names = tag === "include" && liquid.options.jekyllInclude ? ["include"] : given;
    const templates = yield* liquid.parser.parseFile(
      file,
      this.isSync,
      tag === "layout" ? "layouts" : "partials",
      source.file,
    );
    yield* this.#templates(templates, tag === "render" ? { assigned: new Set(), bound: names } : binding(scope, names));
  }

  *#custom(template: Template, scope: Scope): Steps<void> {
    for (const argument of template.arguments?.() ?? []) {
      const { input, begin, end } = argument instanceof Value ? argument.token : argument;
      const source = new Token(TokenKind.Word, input, begin, end, template.token.file);
      this.#uses(markupReader(input, source.file).markup("JsValue", begin, end), source, scope);
    }
    for (const name of template.localScope?.() ?? []) this.#assign(name.content, locationOf(name, name.begin), scope);
    const children: Template[] = (yield template.children?.(this.followsPartials, this.isSync)) ?? [];
    yield* this.#templates(children, binding(scope, [...(template.blockScope?.() ?? [])]));
  }

  #assign(name: string, location: Variable["location"], scope: Scope): void {
    scope.assigned.add(name);
    this.#found.locals.push(new Variable([name], location));
  }

  #uses(markup: unknown, source: Token, { assigned, bound }: Scope): void {
    visit(markup, {
      enter: (node) => {
        if (node.kind !== "js-path" || node.base || node.keys[0]?.kind !== "name") return;
        const variable = variableOf(node, source);
        const name = node.keys[0].value;
        this.#found.variables.push(variable);
        if (!assigned.has(name) && !bound.includes(name)) this.#found.globals.push(variable);
      },
    });
  }
}

function binding({ assigned, bound }: Scope, names: readonly string[]): Scope {
  return { assigned, bound: [...bound, ...names] };
}

function variableOf({ keys, start }: Path, source: Token): Variable {
  const segmentsOf = (key: Name | Expression): Variable["segments"] => {
    if (key.kind === "name") return [key.value];
    return key.kind === "number" ? [Number(key.text)] : key.kind === "js-path" ? [variableOf(key, source)] : [];
  };
  return new Variable(keys.flatMap(segmentsOf), locationOf(source, start));
}

function locationOf({ input, file }: Token, offset: number): Variable["location"] {
  const [row, col] = new Token(TokenKind.Word, input, offset, offset).getPosition();
  return { row, col, file };
}

function byName(variables: readonly Variable[]): Variables {
  const groups = new Map<unknown, Variable[]>(variables.map(({ segments }) => [segments[0], []]));
  for (const variable of variables) groups.get(variable.segments[0])?.push(variable);
  return Object.fromEntries(groups);
}
