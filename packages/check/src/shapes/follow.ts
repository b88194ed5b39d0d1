// Follows a template's values from top to bottom. Wherever two courses could differ, it forgets.

import {
  type Expression,
  type ExpressionKinds,
  type FilterCall,
  isExpression,
  type Name,
  type Statement,
  type Tag,
  type ValueType,
  visit,
} from "@decant/core";
import { childrenOf, outermostNodes } from "../liquid/children.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";
import { Bindings } from "./bindings.js";
import { Heap } from "./heap.js";
import {
  BOOLEAN_SHAPE,
  type Inference,
  NUMBER_SHAPE,
  platformShapes,
  type Shape,
  TEXT_SHAPE,
  type Write,
} from "./shape.js";

type Variable = ExpressionKinds["variable"];
type Key = Variable["path"][number];

/** One step of a path: a key that is looked up in a value of known shape. */
export interface Lookup {
  readonly variable: Variable;
  readonly key: Key;
  readonly name: string;
  readonly owner: Shape;
  /** The earlier step that gave the owner. */
  readonly previous: Lookup | undefined;
}

/** A write into a value of known shape. Without a key, it appends. */
export interface Change {
  readonly path: Write["path"];
  readonly key: Key | undefined;
  readonly owner: Shape;
}

export interface Flow {
  readonly heap: Heap;
  readonly lookups: readonly Lookup[];
  readonly changes: readonly Change[];
  /** The shapes of the expressions that stand directly in a tag's markup. */
  readonly operands: ReadonlyMap<Tag, readonly (Shape | undefined)[]>;
}

const LOOPS = platformShapes({
  forloop: "first index index0 last length name parentloop:forloop rindex rindex0",
  tablerowloop: "col col0 col_first col_last first index index0 last length rindex rindex0 row",
});

/** Standard Liquid's tags that run each part of their body at most once. */
const BRANCHING = new Set(["if", "unless", "case"]);
const LOOPING = new Set(["for", "tablerow"]);
/** Any other tag may keep its operands, or hand them to code that changes them. */
const READING = new Set([...BRANCHING, ...LOOPING, "echo", "print", "log", "return"]);

const RESULTS: Partial<Record<ValueType, Shape>> = {
  string: TEXT_SHAPE,
  number: NUMBER_SHAPE,
  integer: NUMBER_SHAPE,
  boolean: BOOLEAN_SHAPE,
};

export function flowOf(file: SourceFile, project: Project): Flow {
  const flows = project.derive(flowsByFile);
  let flow = flows.get(file);
  if (!flow) {
    // A function that calls itself finds nothing known.
    flows.set(file, { heap: new Heap(), lookups: [], changes: [], operands: new Map() });
    flow = new Follower(file, project).follow();
    flows.set(file, flow);
  }
  return flow;
}

const flowsByFile = (): Map<SourceFile, Flow> => new Map();

class Follower implements Inference {
  readonly #heap = new Heap();
  readonly #lookups: Lookup[] = [];
  readonly #changes: Change[] = [];
  readonly #operands = new Map<Tag, (Shape | undefined)[]>();
  readonly #variables: Bindings;
  /** The variables that got their value from another, which therefore may still hold it. */
  readonly #aliases = new Set<string>();
  readonly #bound: string[] = [];
  #offset = 0;
  /** Where the outermost body starts that may run again. What happens in it has happened for its next turn. */
  #repeatsFrom: number | undefined;

  constructor(
    readonly file: SourceFile,
    readonly project: Project,
  ) {
    this.#variables = new Bindings(project.conventions.values?.globals(file, project));
  }

  follow(): Flow {
    this.#body(this.file.liquid.tree.body);
    return { heap: this.#heap, lookups: this.#lookups, changes: this.#changes, operands: this.#operands };
  }

  shapeOf(node: Expression): Shape | undefined {
    const known = this.project.conventions.values?.expression?.(node, this);
    if (known) return known;
    switch (node.kind) {
      case "literal":
        return node.value === null ? undefined : typeof node.value === "string" ? TEXT_SHAPE : BOOLEAN_SHAPE;
      case "number":
        return NUMBER_SHAPE;
      case "variable":
        return this.#read(node, node.path);
      case "pipeline":
        return this.filtered(this.shapeOf(node.input), node.filters);
      case "range":
      case "comparison":
      case "logical":
        for (const operand of expressionsIn(childrenOf(node))) this.shapeOf(operand);
        return undefined;
      default:
        // A plugin's expression may bind names, as a lambda does, so nothing in it is judged.
        visit(node, { enter: (inner) => inner.kind === "variable" && this.release(this.#root(inner.path)) });
        return undefined;
    }
  }

  filtered(input: Shape | undefined, filters: readonly FilterCall[]): Shape | undefined {
    return filters.reduce((shape: Shape | undefined, call) => {
      const operands = [shape, ...expressionsIn(call.arguments).map((operand) => this.shapeOf(operand))];
      const found = this.project.conventions.values?.filter?.(call, shape, this);
      if (found) return found.result;
      const { value: name } = call.name;
      if ((name === "first" || name === "last") && shape?.kind !== "text") return this.propertyOf(shape, name);
      const returns = this.file.language.filters.get(name)?.returns ?? "any";
      if (!RESULTS[returns]) for (const operand of operands) this.release(operand);
      return returns === "list" ? { kind: "list", item: undefined } : RESULTS[returns];
    }, input);
  }

  propertyOf(shape: Shape | undefined, key: string): Shape | undefined {
    if (!shape || this.#heap.isReleased(shape, this.#offset) || this.#heap.isWritten(shape, key)) return undefined;
    if (shape.kind === "object" && shape.properties.has(key)) return shape.properties.get(key);
    return /^(?:first|last|-?\d+)$/.test(key) ? this.#itemOf(shape) : undefined;
  }

  #itemOf(shape: Shape | undefined): Shape | undefined {
    if (!shape || this.#heap.isReleased(shape, this.#offset)) return undefined;
    // A hash gives its pairs, and they lead to its values.
    if (shape.kind === "object" && !shape.item) this.release(shape);
    return "item" in shape ? shape.item : undefined;
  }

  #root([root]: Variable["path"]): Shape | undefined {
    return root.kind === "name" ? this.#variables.get(root.value) : undefined;
  }

  /** Without a variable to blame, the lookups are not kept. */
  #read(variable: Variable | undefined, path: Variable["path"]): Shape | undefined {
    let owner = this.#root(path);
    let previous: Lookup | undefined;
    for (const key of path.slice(1)) {
      const name = nameOf(key);
      if (name === undefined) {
        this.shapeOf(key as Expression);
        // Whatever the key finds is out of our sight.
        this.release(owner);
      } else if (owner && variable) {
        previous = { variable, key, name, owner, previous };
        this.#lookups.push(previous);
      }
      owner = name === undefined ? undefined : this.propertyOf(owner, name);
    }
    return owner;
  }

  release(shape: Shape | undefined): void {
    this.#heap.release(shape, this.#repeatsFrom ?? this.#offset);
  }

  #body(statements: readonly Statement[]): void {
    for (const statement of statements) {
      // The operands of a statement are read before it has any effect.
      this.#offset = statement.kind === "tag" ? statement.markupSpan.end : statement.end;
      if (statement.kind === "output") this.shapeOf(statement.value);
      if (statement.kind !== "tag") continue;
      if (this.file.language.tags.get(statement.name)?.body === "lines") this.#body(statement.body);
      else this.#tag(statement);
    }
  }

  #tag(tag: Tag): void {
    const write = tag.isInvalid ? undefined : this.#writeOf(tag);
    const operands = write ? [] : expressionsIn(tag.markup).map((operand) => this.shapeOf(operand));
    this.#operands.set(tag, operands);
    if (!READING.has(tag.name)) for (const operand of operands) this.release(operand);
    if (tag.body.length > 0 || tag.branches.length > 0) this.#block(tag, operands[0]);
    this.#forget(this.#assignedBy(tag));
    if (write) this.#store(tag, write);
  }

  #writeOf(tag: Tag): Write | undefined {
    const write = this.project.conventions.values?.write?.(tag, this);
    if (write || tag.name !== "assign") return write;
    const [name] = this.file.language.scopeOf(tag).assigns ?? [];
    const [value] = expressionsIn(tag.markup);
    return name && value && { path: [name], isAppend: false, value: this.shapeOf(value) };
  }

  #store(tag: Tag, { path, isAppend, value }: Write): void {
    if (path.length === 1 && !isAppend) {
      const name = (path[0] as Name).value;
      // A name that a block binds hides what is assigned to it there.
      if (this.#bound.includes(name)) this.release(value);
      else this.#variables.set(name, value);
      if (tag.name === "assign" && readsVariable(tag.markup)) this.#aliases.add(name);
      return;
    }
    const key = isAppend ? undefined : path.at(-1);
    const ownerPath = (isAppend ? path : path.slice(0, -1)) as Write["path"];
    const owner = this.#read(undefined, ownerPath);
    const name = key && nameOf(key);
    this.release(value);
    if (owner) this.#changes.push({ path: ownerPath, key, owner });
    if (owner?.kind === "object" && name !== undefined) {
      this.release(owner.properties.get(name));
      this.#heap.write(owner, name);
    } else this.release(owner);
  }

  #block(tag: Tag, subject: Shape | undefined): void {
    const { binds = [] } = this.file.language.scopeOf(tag);
    const assigned = this.#assignedIn(tag);
    const outerRepeat = this.#repeatsFrom;
    const item = LOOPING.has(tag.name) ? this.#itemOf(subject) : undefined;
    if (!BRANCHING.has(tag.name)) {
      this.#repeatsFrom ??= tag.markupSpan.end;
      this.#forget(assigned);
    }

    this.#bound.push(...binds);
    for (const part of [tag, ...tag.branches]) {
      this.#variables.within(() => {
        if (part.kind === "branch") for (const operand of expressionsIn(part.markup)) this.shapeOf(operand);
        for (const name of binds) {
          const shape = name === "forloop" || name === "tablerowloop" ? LOOPS[name] : item;
          this.#variables.set(name, part === tag && LOOPING.has(tag.name) ? shape : undefined);
        }
        this.#body(part.body);
        this.#forget(assigned);
      });
      // Several branches of a `case` can run.
      if (tag.name === "case")
        for (const name of assigned ?? this.#variables.names()) this.#variables.set(name, undefined);
    }
    this.#bound.length -= binds.length;
    this.#repeatsFrom = outerRepeat;
    this.#forget(assigned);
  }

  /** Without names, it forgets all but the platform's objects. */
  #forget(names: Iterable<string> | undefined): void {
    for (const name of names ?? this.#variables.names()) {
      const shape = this.#variables.get(name);
      if (!names && shape?.kind === "object" && shape.isFixed) continue;
      if (!names || this.#aliases.has(name)) this.release(shape);
      this.#variables.set(name, undefined);
    }
  }

  /** Nothing if the tag may assign any variable. */
  #assignedBy(tag: Tag): string[] | undefined {
    const { assigns = [], partial } = this.file.language.scopeOf(tag);
    const isOpaque = tag.isInvalid || partial?.isIsolated === false || tag.name === "include_relative";
    return isOpaque ? undefined : assigns.map(({ value }) => value);
  }

  #assignedIn({ body, branches }: Tag, names: Set<string> = new Set()): Set<string> | undefined {
    for (const inner of body.concat(...branches.map((branch) => branch.body))) {
      if (inner.kind !== "tag") continue;
      const own = this.#assignedBy(inner);
      if (!own || !this.#assignedIn(inner, names)) return undefined;
      for (const name of own) names.add(name);
    }
    return names;
  }
}

/** A key as text, unless it is worked out when the template runs. */
export function nameOf(key: Key): string | undefined {
  if (key.kind === "number") return key.text;
  return (key.kind === "name" || key.kind === "literal") && typeof key.value === "string" ? key.value : undefined;
}

/** The outermost expressions in markup of any shape. */
function expressionsIn(markup: unknown): Expression[] {
  return outermostNodes(markup).flatMap((node) => (isExpression(node) ? node : expressionsIn(childrenOf(node))));
}

function readsVariable(markup: unknown): boolean {
  return outermostNodes(markup).some((node) => node.kind === "variable" || readsVariable(childrenOf(node)));
}
