import * as liquidjs from "liquidjs";
import { describe, expect, test } from "vitest";
import { expectSame, outcomes, rendering } from "./engines.js";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

function awaiting(source, data, prepare) {
  return (library) => {
    const engine = new library.Liquid();
    prepare(engine, library);
    return engine.parseAndRender(source, typeof data === "function" ? data(library) : data);
  };
}

describe("filters", () => {
  test("get plain values, named arguments as pairs, and undefined for what is missing", () =>
    expectSame(
      rendering("{{ 2.0 | show: (1..2), lost, size: n, 'x' | upcase | show }}", { n: [1] }, {}, (engine) =>
        engine.registerFilter("show", (...operands) => operands.map((each) => JSON.stringify(each) ?? "?").join()),
      ),
    ));

  test("see the variables and the engine through this", () =>
    expectSame(
      rendering(
        "{% assign a = 1 %}{% for n in list %}{{ n | peek }}{% endfor %}",
        { list: [7], site: { name: "S" } },
        {},
        (engine) =>
          engine.registerFilter("peek", function () {
            const { context, liquid } = this;
            const read = [context.get(["site", "name"]), context.getSync(["n"]), context.environments.site.name];
            return [
              ...read,
              Object.keys(context.getAll()).sort(),
              liquid.parseAndRenderSync("{{ a }}{{ n }}", context),
            ].join();
          }),
      ),
    ));

  test("may be async or generators", () =>
    expectSame(
      awaiting("{{ 1 | slow | stepped | plus: 1 }}", {}, (engine) => {
        engine.registerFilter("slow", (value) => later(value + 1));
        engine.registerFilter("stepped", function* (value) {
          return (yield later(value)) * 2;
        });
      }),
    ));

  test("may be raw, replace a built-in one that they call, be an alias, or go", () =>
    expectSame(
      rendering(
        "{{ '<' | html }}{{ '<a' | upcase }}{{ 'B' | lower }}{{ 'c' | capitalize }}",
        {},
        { outputEscape: "escape" },
        (engine) => {
          const { upcase, downcase } = engine.filters;
          engine.registerFilter("html", { raw: true, handler: (value) => value });
          engine.registerFilter("upcase", function (value) {
            return `${upcase.call(this, value)}!`;
          });
          engine.registerFilter("lower", downcase);
          engine.unregisterFilter("capitalize");
        },
      ),
    ));

  test("are given the very instance that the data holds", () =>
    expectSame(
      rendering(
        "{{ url }} {{ url | host }} {{ 'https://b.test' | parse | host }}",
        () => ({ url: new URL("https://a.test/") }),
        {},
        (engine) => {
          engine.registerFilter("host", (url) => url.hostname);
          engine.registerFilter("parse", (text) => new URL(text));
        },
      ),
    ));

  test("that is registered again holds for the next render of a file", () =>
    expectSame(({ Liquid }) => {
      const engine = new Liquid({ templates: { page: "{{ 1 | mark }}" } });
      return ["a", "b"].map((mark) => {
        engine.registerFilter("mark", () => mark);
        return engine.renderFileSync("page") + engine.evalValueSync("1 | mark");
      });
    }));

  test("that throws gives a RenderError with the original", () =>
    expectSame(async ({ Liquid, RenderError, LiquidError }) => {
      const engine = new Liquid();
      const fault = new RangeError("too hot");
      engine.registerFilter("boil", () => Promise.reject(fault));
      const error = await engine.render(engine.parse("\n {{ 1 | boil }}", "pot.liquid")).catch((thrown) => thrown);
      const kinds = [error instanceof RenderError, LiquidError.is(error), error.originalError === fault];
      return [...kinds, error.message, error.token.file, error.token.getPosition()];
    }));
});

/** A block with a branch, in the object form. */
function registerRepeat(engine, { Value }) {
  engine.registerTag("repeat-it", {
    parse(token, remaining) {
      this.count = new Value(token.args, this.liquid);
      this.parts = [[]];
      const stream = this.liquid.parser
        .parseStream(remaining)
        .on("tag:between", () => this.parts.push([]))
        .on("tag:done", () => stream.stop())
        .on("template", (template) => this.parts.at(-1).push(template))
        .on("end", () => {
          throw new Error("repeat-it has no end");
        });
      stream.start();
    },
    *render(context, emitter) {
      const scope = {};
      const count = yield this.count.value(context);
      context.push(scope);
      for (scope.turn = 1; scope.turn <= count; scope.turn++) {
        if (scope.turn > 1) emitter.write(yield this.liquid.renderer.renderTemplates(this.parts[1] ?? [], context));
        yield this.liquid.renderer.renderTemplates(this.parts[0], context, emitter);
      }
      context.pop();
    },
  });
}

describe("tags", () => {
  const nested =
    "{% for n in list %}{% repeat-it n | plus: 1 %}{% assign last = turn %}{% if turn > 1 %}{% repeat-it turn %}{{ n }}{% done %}{% endif %}{% between %},{% done %};{% endfor %}{{ last }}{{ turn }}";

  test("in the object form parse a body, and render it with a scope", () =>
    expectSame(rendering(nested, { list: [1, 2] }, {}, registerRepeat)));

  test("wait for promises in their bodies", () =>
    expectSame(
      awaiting("{% repeat-it n %}{{ n }}{% between %}{{ n }}-{% done %}", () => ({ n: later(2) }), registerRepeat),
    ));

  test("report a fault in parsing at the tag", async () => {
    const [theirs, ours] = await outcomes(rendering("\n{% repeat-it 1 %}", {}, {}, registerRepeat));
    expect(theirs.failed).toBe("ParseError");
    expect(ours).toEqual(theirs);
  });

  // A plugin from npm may go on importing its helpers from LiquidJS.
  test.each([
    ["ours", undefined],
    ["LiquidJS's", liquidjs],
  ])("in the class form read their markup with %s helpers", (_name, given) =>
    expectSame(
      rendering(
        "{% let a = tea.name | upcase, size: (1..2), hot %}{{ a }} {% echo a %}{% endlet %}{{ a }}",
        { tea: { name: "x" } },
        {},
        (engine, library) => {
          const { Tag, Hash, Value, Tokenizer, evalToken, TypeGuards } = given ?? library;
          class Let extends Tag {
            constructor(token, remaining, liquid, parser) {
              super(token, remaining, liquid);
              const tokenizer = new Tokenizer(token.args);
              this.variable = tokenizer.readIdentifier().content;
              tokenizer.readTo("=");
              this.first = new Tokenizer(tokenizer.remaining()).readValue();
              this.value = new Value(tokenizer.readFilteredValue(), liquid);
              this.hash = new Hash(tokenizer.remaining());
              this.body = [];
              for (
                let next = remaining.shift();
                !(TypeGuards.isTagToken(next) && next.name === "endlet");
                next = remaining.shift()
              )
                this.body.push(parser.parseToken(next, remaining));
            }
            *render(context, emitter) {
              context.bottom()[this.variable] = yield this.value.value(context);
              emitter.write(JSON.stringify([yield evalToken(this.first, context), yield this.hash.render(context)]));
              return yield this.liquid.renderer.renderTemplates(this.body, context);
            }
          }
          engine.registerTag("let", Let);
        },
      ),
    ),
  );

  test("may be async functions, get the hash, and take their body as text", () =>
    expectSame(
      awaiting("{% quote by: who %}{{ {% if %}'' }}{% endquote %}", { who: "Ada" }, (engine, { toPromise, Value }) =>
        engine.registerTag("quote", {
          parse(_token, remaining) {
            this.text = "";
            for (let next = remaining.shift(); next.name !== "endquote"; next = remaining.shift())
              this.text += next.getText();
          },
          async render(context, _emitter, hash) {
            await later();
            const values = [
              toPromise(new Value("who | size", engine).value(context)),
              engine.evalValue("who", context),
            ];
            return [this.text, hash.by, ...(await Promise.all(values))];
          },
        }),
      ),
    ));

  test("may render a body several times at once", () =>
    expectSame(
      awaiting("{% each %}<{{ n | slow }}{{ n }}>{% endeach %}", {}, (engine) => {
        engine.registerFilter("slow", later);
        engine.registerTag("each", {
          parse(_token, remaining) {
            this.body = engine.parser.parseTokens(remaining.splice(0).slice(0, -1));
          },
          render(context) {
            const contexts = [context.spawn({ n: 1 }), context, context.spawn({ n: 2 }), context];
            return Promise.all(contexts.map((each) => engine.render(this.body, each)));
          },
        });
      }),
    ));

  test("keep registers, write to the data, and leave a scope pushed", () =>
    expectSame(
      rendering("{{ a }}{% mark %}{{ a }}{{ b }}{{ c }}{% mark %}{{ a }}", { a: 0 }, {}, (engine) =>
        engine.registerTag("mark", {
          render(context) {
            context.environments.a = context.getRegister("marks", []).push(1);
            context.scopes[0].b = "b";
            context.push({ c: "c" });
          },
        }),
      ),
    ));

  test("render a partial in a spawned context", () =>
    expectSame(
      rendering(
        "{% assign a = 1 %}{% widget %}{{ c }}",
        { d: 4 },
        { templates: { w: "{{ a }}{{ b }}{{ d }}{{ g }}{% assign c = 3 %}" }, globals: { g: 5 } },
        (engine) =>
          engine.registerTag("widget", {
            *render(context, emitter) {
              const child = context.spawn({ b: 2 });
              yield engine.renderer.renderTemplates(yield engine._parsePartialFile("w", context.sync), child, emitter);
              return child.bottom().c;
            },
          }),
      ),
    ));

  test("that are built in can be removed, renamed and extended", () =>
    expectSame(async ({ Liquid }) => {
      const engine = new Liquid();
      engine.registerTag("set", engine.tags.assign);
      engine.registerTag(
        "if",
        class extends engine.tags.if {
          *render(context, emitter) {
            emitter.write("?");
            yield super.render(context, emitter);
          }
        },
      );
      delete engine.tags.include;
      const refusal = await engine.parseAndRender("{% include 'a' %}").catch(({ message }) => message);
      return [refusal, await engine.parseAndRender("{% set a = 1 %}{% if a %}b{% else %}c{% endif %}")];
    }));
});

describe("drops", () => {
  test("expose fields, getters and methods, answer other keys, and stand for a value", () =>
    expectSame(
      awaiting(
        "{{ pot.size }} {{ pot.heat }} {{ pot.brew }} {{ pot.lid }} {{ pot }} {{ pot | upcase }} {% if pot == 'clay' %}={% endif %} {{ guest.name }}",
        ({ Drop }) => {
          class Pot extends Drop {
            size = 2;
            get heat() {
              return 80;
            }
            brew() {
              return later("done");
            }
            liquidMethodMissing(key, context) {
              return `${key} of ${context.get(["guest", "name"])}`;
            }
            valueOf() {
              return "clay";
            }
          }
          return { pot: new Pot(), guest: { toLiquid: () => ({ name: "Ada" }) } };
        },
        () => {},
      ),
    ));

  test("can decide comparisons", () =>
    expectSame(
      rendering("{{ top > 9 }} {{ 9 >= top }} {{ top == 'best' }} {{ 'best' != top }}", ({ Drop }) => {
        class Top extends Drop {
          equals = (other) => other === "best";
          gt = () => true;
          geq = () => true;
          lt = () => false;
          leq = () => false;
        }
        return { top: new Top() };
      }),
    ));
});

test.each([
  ["a default", (_context, _emitter, hash = {}) => hash.size],
  ["a rest parameter", (_context, ...rest) => rest[1].size],
])("a tag whose render has %s gets its named arguments", (_kind, render) =>
  expectSame(rendering("{% cup size: n %}", { n: 2 }, {}, (engine) => engine.registerTag("cup", { render }))),
);
