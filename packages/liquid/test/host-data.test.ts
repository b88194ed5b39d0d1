import { Collection, Drop, defineFilter, defineTag, keyed, SafeString } from "@decant/liquid";
import { DateTime } from "luxon";
import { describe, expect, test, vi } from "vitest";
import { BACKENDS, errorOf, soon } from "./support.js";

describe.each(BACKENDS)("on the %s", (_name, build) => {
  const env = build({ timeZone: "UTC" });

  test("Map, Set and BigInt", () => {
    const data = {
      map: new Map([
        ["a", 1],
        [2, "two"],
      ]),
      set: new Set(["x", "y"]),
      big: 2n ** 70n,
      small: 3n,
    };
    const source =
      "{{ map.a }} {{ map[2] }} {{ map.size }} {{ map }} {% for p in map %}{{ p[0] }}{% endfor %} {{ set | join }} {{ set.last }} {{ big | plus: 1 }} {% if small == 3 %}{{ small | divided_by: 2 }}{% endif %}";
    expect(env.renderSync(source, data)).toBe('1 two 2 {"a"=>1, 2=>"two"} a2 x y y 1180591620717411303425 1');
    expect(env.renderSync("{{ a }}", data.map)).toBe("1");
  });

  test("a function that hands its argument back shows nothing of the engine", () => {
    const data = { same: (context) => context, spread: (context) => ({ ...context }), template: env.parse("") };
    const source = "{{ same }}{{ same.run }}{{ spread.run }}{{ spread.program }}{{ spread.root }}{{ template }}";
    expect(env.renderSync(source, data, { registers: { key: "secret" } })).toBe("");
  });

  test("a variable that is read by a computed name follows what partials and counters set", () => {
    const partials = { set: "{{ [name] }}{% assign a = 'set' %}{{ [name] }}" };
    const source = "{{ [name] }} {% include 'set' %} {{ [name] }} {{ [other] }}{% increment b %}{{ [other] }}";
    expect(build({}, partials).renderSync(source, { name: "a", other: "b", a: 1 })).toBe("1 1set set 01");
  });

  test("a URL is its text", () => {
    expect(env.renderSync("{{ link | upcase }}", { link: new URL("https://example.com/a") })).toBe(
      "HTTPS://EXAMPLE.COM/A",
    );
  });

  test("sort waits for promises inside its keys", async () => {
    const list = [3, 1, 2].map((n) => ({ n, key: [{ same: soon(0) }, soon(n)] }));
    expect(await env.render("{{ list | sort: 'key' | map: 'n' }}", { list })).toBe("123");
    const failing = [{ a: () => Promise.reject(new Error("down")) }, { a: 1 }];
    await expect(env.render("{{ failing | sort }}", { failing })).rejects.toMatchObject({ reason: "down" });
  });

  test.each(["{{ drop }}", "{% if drop %}{% endif %}", "{{ drop | plus: 1 }}"])(
    "a drop cannot stand for a promise: %s",
    async (source) => {
      const drop = new (class extends Drop {
        async valueOf() {
          return false;
        }
      })();
      await expect(env.render(source, { drop })).rejects.toMatchObject({ code: "async-value" });
    },
  );

  test("a wrong argument is reported at its filter, however late its value came", async () => {
    for (const b of ["x", soon("x")])
      await expect(env.render("{{b | truncate: b}}", { b })).rejects.toMatchObject({ column: 7 });
  });

  test("a host's error is not mistaken for an overflow", () => {
    const cause = new Error("too much recursion in the category tree");
    const fail = () => {
      throw cause;
    };
    expect(errorOf(() => env.renderSync("{{ fail }}", { fail }))).toMatchObject({ code: "host-error", cause });
  });

  test("a source gets each query once, with only scalars and safe integers in it", () => {
    const fetch = vi.fn(() => []);
    const source =
      "{% for i in (1..3) %}{{ rows | where: 'a', 1 | first }}{{ rows | where: 'a', '1' | first }}{% endfor %}" +
      "{% for row in rows offset: 2 limit: 99999999999999999999999 %}{% endfor %}{{ rows[99999999999999999999999] }}" +
      "{{ rows | where: 'a', ne: 1 }}";
    env.renderSync(source, { rows: new Collection({ fetch }) });
    expect(fetch.mock.calls.map(([{ where, offset, limit }]) => [where[0]?.value, offset, limit])).toEqual([
      [1, 0, 1],
      ["1", 0, 1],
      [undefined, 2, undefined],
      [undefined, 0, undefined],
    ]);
  });

  test("a Date is shown in the render's zone, and a DateTime in its own", () => {
    const date = new Date("2026-07-01T12:00:00Z");
    const data = { date, tokyo: DateTime.fromJSDate(date, { zone: "Asia/Tokyo" }), later: new Date("2027-01-01") };
    const source =
      "{{ date }}|{{ date | date: '%H:%M %Z' }}|{{ tokyo }}|{{ tokyo | date: '%H %z %Z' }}|{% if date == tokyo and date < later %}same{% endif %}{{ tokyo.ts }}";
    expect(env.renderSync(source, data, { timeZone: "Europe/Paris" })).toBe(
      "2026-07-01 14:00:00 +0200|14:00 CEST|2026-07-01 21:00:00 +0900|21 +0900 JST|same",
    );
    expect(env.renderSync("{{ date }}", data)).toBe("2026-07-01 12:00:00 UTC");
  });

  test("sync and async iterables are read only as far as needed, and then closed", async () => {
    const closed = vi.fn();
    function* naturals() {
      try {
        for (let number = 1; ; number++) yield number;
      } finally {
        closed();
      }
    }
    expect(
      env.renderSync("{% for n in all limit: 2 offset: 1 %}{{ n }}{% endfor %} {{ all.first }}", { all: naturals() }),
    ).toBe("23 1");
    expect(closed).toHaveBeenCalledOnce();
    const rows = {
      async *[Symbol.asyncIterator]() {
        yield* [{ id: 2 }, { id: await soon(1) }];
      },
    };
    const source =
      "{{ rows.size }} {{ rows | sort: 'id' | map: 'id' | join }} {% for row in rows %}{{ forloop.rindex }}{% endfor %}{% if rows == empty %}!{% endif %}";
    expect(await env.render(source, { rows })).toBe("2 1 2 21");
  });

  test("a drop exposes its fields, getters and methods, and nothing of its own machinery", async () => {
    class Base extends Drop {
      get kind() {
        return "tea";
      }
    }
    class Product extends Base {
      title = "Sencha";
      #cost = 2;
      async price(context) {
        return this.#cost * context.registers.markup + context.get("tax");
      }
      liquidMethodMissing(key) {
        return key === "dynamic" ? "found" : undefined;
      }
    }
    const source =
      "{% assign tax = 1 %}{{ p.title }} {{ p.kind }} {{ p.price }} {{ p.dynamic }} [{{ p.cost }}{{ p.constructor }}{{ p.valueOf }}{{ p.liquidMethodMissing }}{{ p.__proto__ }}]";
    expect(await env.render(source, { p: new Product() }, { registers: { markup: 3 } })).toBe("Sencha tea 7 found []");
  });

  test("valueOf stands for a drop in output, conditions, arithmetic and keys", () => {
    class Setting extends Drop {
      constructor(readonly raw) {
        super();
      }
      valueOf() {
        return this.raw;
      }
    }
    const data = { one: new Setting(1), off: new Setting(false), list: ["a", "b"] };
    expect(
      env.renderSync(
        "{{ one }} {{ one | plus: 1 }} {{ list[one] }} {% if one == 1 %}y{% endif %}{% if off %}n{% endif %} {{ off | default: 'd' }}",
        data,
      ),
    ).toBe("1 2 b y d");
  });

  test("toLiquid and converters present other values, also inside lists", () => {
    class Money {
      constructor(readonly cents) {}
    }
    const user = { password: "x", toLiquid: () => ({ name: "Ada" }) };
    const converting = build(
      {},
      {},
      { name: "money", converters: [{ type: Money, convert: ({ cents }) => cents / 100 }] },
    );
    const data = { user, users: [user], prices: [new Money(250), new Money(150)] };
    const source =
      "{{ user.name }}{{ user.password }} {{ users | map: 'name' }} {{ users | append: '' }} {{ prices | sort | first }} {% for p in prices %}{{ p }}{% endfor %}";
    expect(converting.renderSync(source, data)).toBe('Ada Ada [{"name"=>"Ada"}] 1.5 2.51.5');
  });

  test("promises under map, where and sort", async () => {
    const items = [3, 1, 2].map((id) => soon({ id: soon(id), odd: soon(id % 2 === 1) }));
    expect(
      await env.render("{{ items | where: 'odd' | sort: 'id' | map: 'id' | join }} {{ items[0] }}", {
        items: soon(items),
      }),
    ).toBe('1 3 {"id"=>3, "odd"=>true}');
  });

  test("a promise in a sync render is an error at its place", () => {
    expect(
      errorOf(() => env.renderSync("a\n{{ b.c }}", { b: { c: Promise.reject(new Error("unheard")) } })),
    ).toMatchObject({ code: "async-value", line: 2, column: 4 });
  });

  test("a lazy value is computed on first use, once a render, also across partials", async () => {
    const [used, unused] = [vi.fn(async () => [1, 2]), vi.fn()];
    const template = build({}, { p: "{{ shop.list.size }}" }).parse(
      "{{ shop.list | join }} {% render 'p' %} {% if false %}{{ unused }}{% endif %}",
    );
    const data = { shop: { list: used }, unused };
    expect([await template.render(data), await template.render(data)]).toEqual(["1 2 2 ", "1 2 2 "]);
    expect([used.mock.calls.length, unused.mock.calls.length]).toEqual([2, 0]);
  });

  test("a keyed value is loaded once for each key", async () => {
    const load = vi.fn(async (handle) => (handle === "none" ? undefined : { title: handle.toUpperCase() }));
    expect(
      await env.render(
        "{{ products['a'].title }}{{ products.a.title }}{{ products.b.title }}{{ products.none.title }}",
        { products: keyed(load) },
      ),
    ).toBe("AAB");
    expect(load.mock.calls.map(([key]) => key)).toEqual(["a", "b", "none"]);
  });

  test("data hides the render's globals, and those the environment's", () => {
    const global = build({ globals: { a: "env", b: "env", c: "env" } }, { p: "{{ a }} {{ b }} {{ c }}" });
    expect(global.renderSync("{% render 'p' %}", { a: "data" }, { globals: { a: "render", b: "render" } })).toBe(
      "data render env",
    );
  });

  test("async filters and tags", async () => {
    const slow = defineFilter({
      name: "slow",
      description: "",
      input: "string",
      returns: "string",
      apply: (text) => soon(`${text}!`),
    });
    const twice = defineTag({
      name: "twice",
      description: "",
      markup: "Expression",
      body: "block",
      scope: () => ({ binds: ["turn"] }),
      render: async (separator, _context, body) =>
        `${await body({ turn: soon(1) })}${separator}${await body({ turn: 2 })}`,
    });
    const extended = build({}, {}, { name: "p", filters: [slow], tags: [twice] });
    expect(
      await extended.render("{% twice dash %}{{ turn | slow }}{% endtwice %}[{{ turn }}]", { dash: soon("-") }),
    ).toBe("1!-2![]");
    expect(errorOf(() => extended.renderSync("{{ 1 | slow }}")).code).toBe("async-value");
  });

  test("only own data can be read, and no method of a host's class is called", () => {
    const destroy = vi.fn();
    class User {
      name = "Ada";
      destroy = destroy;
      get token() {
        return destroy();
      }
    }
    const data = {
      user: new User(),
      heir: Object.create({ secret: 1 }),
      list: [1],
      text: "a",
      error: new Error("x"),
      bare: Object.assign(Object.create(null), { a: 1 }),
    };
    const source =
      "{{ user.name }}{{ user.destroy }}{{ user.token }}{{ heir.secret }}{{ list.length }}{{ list.push }}{{ text.length }}{{ error.stack }}{{ bare.a }}";
    expect(env.renderSync(source, data)).toBe("Ada1");
    expect(destroy).not.toHaveBeenCalled();
  });

  test("a polluted Object.prototype stays out of reach", () => {
    const template = env.parse("[{{ polluted }}{{ a.polluted }}]");
    template.renderSync({ a: {} });
    Object.prototype.polluted = "leak";
    try {
      expect(template.renderSync({ a: {} })).toBe("[]");
    } finally {
      delete Object.prototype.polluted;
    }
  });

  test.each(["constructor", "__proto__", "toString", "hasOwnProperty"])(
    "the name %s reaches nothing of JavaScript's",
    (name) => {
      const data = { hash: {}, list: [{}], text: "a", key: name };
      const source = `[{{ ${name} }}{{ hash.${name} }}{{ list.${name} }}{{ text.${name} }}{{ hash[key] }}{{ self[key] }}{{ list | map: key | join }}{{ list | where: key | join }}{{ nil | ${name} }}{{ nil | default: nil, ${name}: 1 }}]`;
      expect(env.renderSync(source, data)).toBe("[]");
      expect(
        env.renderSync(`{% assign ${name} = 1 %}{% increment ${name} %}{{ ${name} }}{% cycle '${name}': 2 %}`),
      ).toBe("012");
      expect(errorOf(() => env.parse(`{% ${name} %}`)).code).toBe("unknown-tag");
      expect(errorOf(() => env.parse(`{% if a %}{% ${name} %}{% endif %}`)).code).toBe("unknown-tag");
      expect(errorOf(() => env.renderSync(`{% include '${name}' %}`)).code).toBe("template-not-found");
      expect(errorOf(() => build({ strictFilters: true }).renderSync(`{{ 1 | ${name} }}`)).code).toBe(
        "undefined-filter",
      );
    },
  );

  test("a proxy that says what it has is read like an object", () => {
    const proxy = new Proxy(
      {},
      { has: (_target, key) => key === "a", get: (target, key) => (key === "a" ? 1 : target[key]) },
    );
    expect(env.renderSync("{{ proxy.a }}[{{ proxy.b }}]", { proxy })).toBe("1[]");
  });

  test("the host's data is never changed", () => {
    const list = Object.freeze([Object.freeze({ a: 2 }), Object.freeze({ a: 1 })]);
    const source =
      "{{ list | sort: 'a' | reverse | concat: list | uniq | size }}{% for i in list reversed %}{% assign list = 0 %}{% increment n %}{% endfor %}";
    expect(env.renderSync(source, Object.freeze({ list, n: 5 }))).toBe("201");
  });

  test("cyclic data ends", () => {
    const [a, b, list] = [{}, {}, [1]];
    a.self = a;
    b.self = b;
    list.push(list);
    expect(
      env.renderSync("{{ a }} {% if a == b %}same{% endif %} {{ list | append: '' }} {{ both | uniq | size }}", {
        a,
        b,
        list,
        both: [a, a],
      }),
    ).toBe('{"self"=>{...}} same [1, [...]] 1');
    expect(errorOf(() => env.renderSync("{{ list | join }}", { list })).reason).toBe(
      "tried to flatten recursive array",
    );
  });

  test("1,000 interleaved renders of one template never mix state", async () => {
    const template = build({}, { row: "{{ id }}:{{ n }}{% cycle 'a', 'b' %}" }).parse(
      "{% assign mine = id %}{% capture text %}{% for n in list %}{% include 'row' %}{% increment count %}{% if n == 2 %}{% break %}{% endif %}{% endfor %}{% endcapture %}{{ text }} {{ mine }} {{ shared.who }}",
    );
    class Shared extends Drop {
      async who(context) {
        await soon();
        return context.registers.who;
      }
    }
    const shared = new Shared();
    const render = (id) =>
      template.render(
        { id: soon(id, id % 7), list: [1, 2, 3].map((n) => soon(n, (id * n) % 5)), shared },
        { registers: { who: id } },
      );
    const ids = Array.from({ length: 1000 }, (_, id) => id);
    expect(await Promise.all(ids.map(render))).toEqual(ids.map((id) => `${id}:1a0${id}:2b1 ${id} ${id}`));
  });

  test("a failing source gives an error with its position and cause", async () => {
    const cause = new Error("connection lost");
    const sources = [
      () => Promise.reject(cause),
      new Collection({ fetch: () => Promise.reject(cause) }),
      {
        get first() {
          throw cause;
        },
      },
    ];
    for (const orders of sources) {
      await expect(
        env.parse("one\n  {{ shop.orders.first }}", "page").render({ shop: { orders } }),
      ).rejects.toMatchObject({ code: "host-error", templateName: "page", line: 2, column: 6, cause });
    }
  });

  test("evaluate gives plain values", async () => {
    const data = { user: { age: 20, name: new SafeString("Ada") } };
    const values = [
      "user.age | plus: 1.0",
      "user.age > 18 and user.name",
      "(1..3)",
      "user.name",
      "missing",
      "user",
    ].map((source) => env.evaluateSync(source, data));
    expect(values).toEqual([21, true, [1, 2, 3], "Ada", null, data.user]);
    expect(await env.evaluate("a | upcase", { a: soon("x") })).toBe("X");
    expect(errorOf(() => env.evaluateSync("a b"))).toMatchObject({ code: "syntax", column: 3 });
  });
});
