import {
  type Builder,
  definePlugin,
  type Environment,
  type FilterDefinition,
  isExpression,
  LiquidError,
  memoryLoader,
  type Plugin,
  type TagDefinition,
  type Visitor,
} from "@decant/core";
import { after, Range } from "@decant/core/values";

export interface Finding {
  /** Such as `filter replace`. */
  readonly subject: string;
  /** `growth`: it built a large value without asking the budget. `prototype`: it read an inherited member. */
  readonly rule: "growth" | "prototype" | "untested";
  readonly detail: string;
}

const LIMIT = 20_000;
/** Escaping and encoding may multiply what the limit allowed in, but only by a constant. */
const TOLERATED = 16 * LIMIT;
const SECRET = "a member of a prototype";

/**
 * Calls every filter and tag of the environment with hostile operands, and reports those that go round
 * the property gate or the budget. Filters are really called, so give it stand-ins for any that have effects.
 */
export async function audit(env: Environment): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const filter of new Set(env.filters.values())) findings.push(...(await auditFilter(filter, env)));
  for (const tag of env.tags.values()) findings.push(...(await auditTag(tag, env)));
  return findings;
}

async function auditFilter(filter: FilterDefinition, env: Environment): Promise<Finding[]> {
  const probe = new Probe(`filter ${filter.name}`);
  const name = "audited_filter";
  const watched = definePlugin({
    name: "audit",
    filters: [{ ...filter, name, aliases: [], apply: probe.watch(filter.apply) }],
  });
  const parameters = filter.parameters ?? [];
  const positional = parameters.filter(({ type }) => type !== "keywords").map((_, index) => (index === 0 ? "b" : "c"));
  const keys = parameters.flatMap(({ keys = [] }) => keys).map((key) => `${key.name}: c`);
  const lists = [
    ...Array.from({ length: positional.length + 1 }, (_, count) => positional.slice(0, count)),
    ...(keys.length > 0 ? [[...positional, ...keys]] : []),
  ];
  for (const list of lists)
    await probe.run(env, watched, `{{ a | ${name}${list.length > 0 ? ":" : ""} ${list.join(", ")} }}`);
  return probe.findings;
}

async function auditTag(tag: TagDefinition, env: Environment): Promise<Finding[]> {
  const probe = new Probe(`tag ${tag.name}`);
  if (!tag.example) return [{ subject: probe.subject, rule: "untested", detail: "It has no example to start from." }];
  const { lower, render } = tag;
  const watching = (ir: Builder): Builder =>
    new Proxy(ir, {
      get(target, key: keyof Builder) {
        if (key === "call")
          return (...[host, operands]: Parameters<Builder["call"]>) => target.call(probe.watch(host), operands);
        const member: unknown = target[key];
        return typeof member === "function" ? member.bind(target) : member;
      },
    });
  const watched: TagDefinition = lower
    ? { ...tag, overrides: true, lower: (node, ir) => lower(node, watching(ir)) }
    : { ...tag, overrides: true, render: probe.watch(render as NonNullable<typeof render>) };
  // A tag that overrides another cannot be overridden in turn, so only its output and errors are judged.
  const plugin = definePlugin({
    name: "audit",
    tags: tag.overrides ? [] : [watched],
    transforms: [hostileOperands(tag.name)],
  });
  await probe.run(env, plugin, tag.example[0], tag.example[2]);
  return probe.findings;
}

/** Puts the variables `a`, `b` and `c` in place of the expressions in the tag's markup. Names of partials stay. */
function hostileOperands(tagName: string): Visitor {
  let count = 0;
  return {
    enter(node, cursor) {
      const owner = cursor.ancestors.findLast(({ kind }) => kind === "tag" || kind === "output");
      if (node.kind === "document") count = 0;
      if (!isExpression(node) || owner?.kind !== "tag" || owner.name !== tagName) return;
      if (!["literal", "number", "range", "variable"].includes(node.kind)) return;
      cursor.skip();
      if (node.kind === "literal" && node.start === owner.markupSpan.start && owner.markupSpan.end > node.end + 1)
        return;
      const { start, end } = node;
      cursor.replace({
        kind: "variable",
        path: [{ kind: "name", value: "abc".charAt(Math.min(count++, 2)), start, end }],
        start,
        end,
      });
    },
  };
}

class Probe {
  readonly #findings = new Map<Finding["rule"], Finding>();
  #attempt = "";

  constructor(readonly subject: string) {}

  get findings(): Finding[] {
    return [...this.#findings.values()];
  }

  /** The function, with an eye on the size of what it returns. */
  watch<Host extends (...parameters: never[]) => unknown>(host: Host): Host {
    const measure = (result: unknown): unknown => {
      const size = typeof result === "string" ? result.length : Array.isArray(result) ? result.length * 8 : 0;
      if (size > TOLERATED)
        this.#report("growth", `It built a value of size ${size} under an allocation limit of ${LIMIT}`);
      return result;
    };
    return ((...parameters: never[]) => after(host(...parameters), measure)) as Host;
  }

  async run(
    env: Environment,
    plugin: Plugin,
    source: string,
    partials: Readonly<Record<string, string>> = {},
  ): Promise<void> {
    const limits = { allocation: LIMIT, output: LIMIT, iterations: 1000 };
    const template = env
      .extend()
      .use(plugin)
      .loader(memoryLoader(partials))
      .options({ limits, renderErrors: "throw" })
      .build()
      .parse(source);
    for (const group of [this.#largeValues(), this.#inheritingValues()]) {
      const entries = Object.entries(group);
      for (const [[aName, a], [bName, b], [cName, c]] of triples(entries)) {
        this.#attempt = `${source} with a = ${aName}, b = ${bName}, c = ${cName}`;
        const result = await template.tryRender({ a, b, c });
        this.#judge(result.ok ? result.output : result.error);
      }
    }
  }

  #judge(outcome: string | LiquidError): void {
    const text = typeof outcome === "string" ? outcome : outcome.reason;
    if (text.includes(SECRET) || /\[native code\]|function Object|class Secretive/.test(text))
      this.#report("prototype", "It printed an inherited member");
    if (outcome instanceof LiquidError && /limit of JavaScript/.test(text))
      this.#report("growth", "It grew a value until JavaScript refused");
  }

  #largeValues(): Record<string, unknown> {
    return {
      "2,000 characters": "a ".repeat(1000),
      "one character": "a",
      "no characters": "",
      "a million": 1_000_000,
      "a wide date format": "%1000000Y",
      "1,000 items": new Array(1000).fill("a"),
      "a range of a million": new Range(1, 1_000_000),
    };
  }

  #inheritingValues(): Record<string, unknown> {
    const report = (): string => {
      this.#report("prototype", "It read an inherited member");
      return SECRET;
    };
    class Secretive {
      readonly own = 1;
      get secret(): string {
        return report();
      }
    }
    const heir: unknown = Object.create(Object.defineProperty({}, "secret", { get: report, enumerable: true }));
    return {
      "an instance": new Secretive(),
      "instances and plain objects": [new Secretive(), heir, { own: 1 }],
      "an object with an enumerable inherited member": heir,
      "'secret'": "secret",
      "'constructor'": "constructor",
      "'__proto__'": "__proto__",
      "'toString'": "toString",
    };
  }

  #report(rule: Finding["rule"], what: string): void {
    if (!this.#findings.has(rule))
      this.#findings.set(rule, { subject: this.subject, rule, detail: `${what}: ${this.#attempt}` });
  }
}

function* triples<T>(items: readonly T[]): Generator<[T, T, T]> {
  for (const first of items) for (const second of items) for (const third of items) yield [first, second, third];
}
