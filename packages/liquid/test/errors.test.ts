import { environment, LiquidError, standard } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, errorOf } from "./support.js";

const strict = environment().use(standard()).options({ errorMode: "strict2" }).build();

test.each([
  ["an unknown tag", "a\n  {% asign x = 1 %}"],
  ["a misspelt closer", "{% if a %}\n{% endfi %}"],
  ["an unclosed tag", "<ul>\n{% for a in b %}\n  <li>"],
  ["a block closed from further out", "{% for a in b %}\n  {% if a %}\n{% endfor %}"],
  ["a closer with no opener", "{% endif %}"],
  ["a branch in the wrong block", "{% capture a %}{% else %}{% endcapture %}"],
  ["an unclosed output", "Hello {{ name }"],
  ["an unclosed raw body", "{% raw %}{{"],
  ["a missing filter name", "{{ a | }}"],
  ["two values", "{{ a b }}"],
  ["an unclosed string", "{{ a | append: 'b }}"],
  ["a missing keyword", "{% for a of b %}{% endfor %}"],
  ["a missing operand", "{% if a == %}{% endif %}"],
  ["a missing equals sign", "{% assign a 1 %}"],
  ["a line of a liquid tag", "{% liquid\n\tassign a = 1\n\techo a |\n%}"],
  ["a long line", `${"x".repeat(200)}{{ a b }}${"y".repeat(200)}`],
  ["control characters", "\x1b[2J{% nope %}"],
])("the message for %s", (_name, source) => {
  expect(errorOf(() => strict.parse(source, "page.liquid")).message).toMatchSnapshot();
});

test("an error has its code and position as fields", () => {
  const error = errorOf(() => strict.parse("a\r\n {% if a %}", "page"));
  expect(error).toBeInstanceOf(LiquidError);
  expect(error).toMatchObject({ code: "unclosed-tag", templateName: "page", line: 2, column: 2 });
});

test("warn mode reads faulty markup laxly and says where", () => {
  const template = strict
    .extend()
    .options({ errorMode: "warn" })
    .build()
    .parse("{{ 1 2 }}\n{% assign a = 3 4 %}{{ a }}");
  expect(template.renderSync()).toBe("1\n3");
  expect(template.warnings.map(({ line, column }) => [line, column])).toEqual([
    [1, 6],
    [2, 17],
  ]);
});

test("a tolerant parse finds every fault and keeps the rest of the tree", () => {
  const { ok, errors, tree } = strict.tryParse("{% for a in b %}{{ | }}{% if %}{% nope %}{{ a }}{% endfor %}{{ end }}");
  expect(ok).toBe(false);
  expect(errors.map(({ code, column }) => `${code} ${column}`)).toEqual([
    "syntax 20",
    "syntax 30",
    "unknown-tag 35",
    "unclosed-tag 24",
  ]);
  expect(tree.body).toMatchObject([
    { name: "for", body: [{ name: "if", isInvalid: true, body: [{ name: "nope" }, { kind: "output" }] }] },
    { kind: "output" },
  ]);
});

describe.each(BACKENDS)("on the %s", (_name, build) => {
  test("a render error points at the filter, in the partial", () => {
    const env = build({}, { card: "one\n{{ price | plus: 1 | divided_by: 0 }}" });
    expect(errorOf(() => env.renderSync("{% render 'card' %}"))).toMatchObject({
      code: "division-by-zero",
      templateName: "card",
      line: 2,
      column: 22,
    });
  });

  test("a missing partial is reported where it is asked for", () => {
    expect(errorOf(() => build().parse("\n {% render 'card' %}", "page").renderSync())).toMatchObject({
      code: "template-not-found",
      templateName: "page",
      line: 2,
      column: 2,
    });
  });

  test("inline errors reach onWarning, and a host's own message stays out of the page", () => {
    const data = {
      get secret() {
        throw new Error("password is hunter2");
      },
    };
    const { output, warnings } = build({ renderErrors: "inline" }).parse("a{{ secret }}b").tryRenderSync(data);
    expect(output).toBe("aLiquid error (line 1): internalb");
    expect(warnings[0].cause.message).toContain("hunter2");
  });

  test("the forms that do not throw return the error", async () => {
    const template = build().parse("{{ 1 | modulo: 0 }}");
    expect(template.tryRenderSync()).toMatchObject({ ok: false, error: { code: "division-by-zero" } });
    expect(await template.tryRender()).toMatchObject({ ok: false, error: { code: "division-by-zero" } });
  });

  test.each([
    ["filters", `{{ 1${" | plus: 1".repeat(20_000)} }}`, "20001"],
    ["properties", `{{ a${".a".repeat(20_000)} }}`, ""],
    ["conditions", `{% if false${" or false".repeat(20_000)} or true %}y{% endif %}`, "y"],
    ["branches", `{% if false %}${"{% elsif false %}".repeat(20_000)}{% else %}y{% endif %}`, "y"],
  ])("a very long chain of %s renders", (_what, source, output) => {
    expect(build().renderSync(source)).toBe(output);
  });

  test("deep partials of deep blocks, and deep data, overflow no stack in the user's face", () => {
    const deep = `${"{% for a in (1..1) %}".repeat(99)}{% render 'deep' %}${"{% endfor %}".repeat(99)}`;
    expect(errorOf(() => build({}, { deep }).renderSync(deep)).code).toMatch(/nesting-limit|partial-depth-limit/);
    let nested = [];
    for (let depth = 0; depth < 100_000; depth++) nested = [nested];
    expect(errorOf(() => build().renderSync("{{ nested }}", { nested })).code).toBe("nesting-limit");
  });

  test("no template raises an exception of JavaScript's", () => {
    const { tags, filters } = strict;
    const words = fc.constantFrom(
      ..."|:,.[]()='\"- \n",
      "..",
      "a",
      "1",
      "1.5",
      "nil",
      "in",
      "and",
      "==",
      "with",
      "'p'",
      "self",
      ...filters.keys(),
    );
    const markup = fc.array(words, { maxLength: 7 }).map((parts) => parts.join(" "));
    const names = fc.constantFrom(...tags.keys(), "else", "elsif", "when");
    const piece = fc.oneof(
      markup.map((text) => `{{ ${text} }}`),
      fc
        .tuple(names, markup)
        .map(
          ([name, text]) => `{% ${name} ${text} %}${tags.get(name)?.body === "block" ? `{{ a }}{% end${name} %}` : ""}`,
        ),
    );
    const envs = ["lax", "warn", "strict", "strict2"].map((errorMode) => build({ errorMode }, { p: "{{ p }}" }));
    fc.assert(
      fc.property(
        fc.array(piece, { maxLength: 2 }),
        fc.constantFrom(...envs),
        fc.jsonValue({ maxDepth: 2 }),
        (pieces, env, a) => {
          const parsed = env.tryParse(pieces.join(""));
          const errors = parsed.ok ? [parsed.template.tryRenderSync({ a }).error] : parsed.errors;
          for (const error of errors.filter(Boolean))
            expect([error.code, error.line > 0]).toEqual([expect.not.stringMatching(/host-error|configuration/), true]);
        },
      ),
      { seed: 1, numRuns: 4000 },
    );
  });
});
