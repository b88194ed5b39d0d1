import { defineFilter, untrusted } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, errorOf, soon } from "./support.js";

describe.each(BACKENDS)("on the %s", (_name, build) => {
  const partials = {
    loop: "{% for i in (1..3) %}{% endfor %}",
    write: "12345",
    keep: "{% assign b = '12345' %}",
    again: "{% if n > 1 %}{% assign m = n | minus: 1 %}{% render 'again', n: m %}{% endif %}",
  };

  // Each template just fits under the first value of its limit, and fails under one less.
  test.each([
    ["templateSize", 6, "é😀", "template-size-limit"],
    ["nesting", 2, "{% if 1 %}{% if 1 %}{% endif %}{% endif %}", "nesting-limit"],
    ["partialDepth", 3, "{% render 'again', n: 3 %}", "partial-depth-limit"],
    ["iterations", 10, "{% for i in (1..2) %}{% render 'loop' %}{% endfor %}", "iteration-limit"],
    ["iterations", 3000, "{% tablerow i in (1..3000) %}{% endtablerow %}", "iteration-limit"],
    ["namespace", 9, "{% capture a %}1234{% endcapture %}{% render 'keep' %}{% render 'keep' %}", "namespace-limit"],
    [
      "namespace",
      5,
      "{% for i in (1..50) %}{% include 'keep' %}{% assign b = '54321' %}{% endfor %}",
      "namespace-limit",
    ],
    [
      "output",
      12,
      "{% render 'write' %}{{ 'é' }}{% include 'write' %}{% capture a %}not counted{% endcapture %}",
      "output-limit",
    ],
    ["output", 600_000, "{% for i in (1..200000) %}€{% endfor %}", "output-limit"],
    ["allocation", 6, "{{ 'abc' | append: 'def' | size }}", "allocation-limit"],
    ["allocation", 6, "{% capture a %}abc{{ 'def' }}{% endcapture %}", "allocation-limit"],
  ])("%s of %i holds exactly, also inside partials: %s", (limit, value, source, code) => {
    expect(() => build({ limits: { [limit]: value } }, partials).renderSync(source)).not.toThrow();
    for (const renderErrors of limit === "partialDepth" ? ["throw"] : ["throw", "inline"]) {
      const error = errorOf(() => build({ limits: { [limit]: value - 1 }, renderErrors }, partials).renderSync(source));
      expect(error).toMatchObject({
        code,
        line: 1,
        message: expect.stringContaining(`The ${limit} limit is ${value - 1}.`),
      });
    }
  });

  const digits = "9".repeat(16_000);

  test.each([
    ["big integers from bits", "allocation-limit", "{{ (-20000..-1) | map: (0..65535) | size }}"],
    ["a range of big integers", "allocation-limit", "{% assign b = digits | plus: 20000 %}{{ (digits..b) | reverse }}"],
    [
      "a chain of hashes",
      "allocation-limit",
      "{% for i in (1..90000) %}{% assign h = nil | default: h: h %}{% endfor %}",
    ],
    [
      "tiny appends",
      "allocation-limit",
      "{% for i in (1..90000) %}{% assign s = s | append: 'x' | append: 'x' %}{% endfor %}",
    ],
    [
      "a long subject of many values",
      "template-size-limit",
      `{% case a${".a".repeat(999)} %}{% when 1${",1".repeat(999)} %}{% endcase %}`,
    ],
  ])("memory that hides in %s is charged", (_what, code, source) => {
    expect(errorOf(() => build({ limits: untrusted }).renderSync(source, { digits })).code).toBe(code);
  });

  test.each([
    ["sum", "{{ list | sum }}"],
    ["a range's bounds", "{% assign r = (digits..digits) %}".repeat(300)],
    ["a loop's limit", "{% for i in nil limit: digits %}{% endfor %}".repeat(300)],
    ["a table's columns", "{% tablerow i in '' cols: digits %}{% endtablerow %}".repeat(300)],
  ])("reading long numbers for %s checks the clock", (_what, source) => {
    const data = { digits, list: new Array(300).fill(digits) };
    expect(errorOf(() => build({ limits: { time: 0 } }).renderSync(source, data)).code).toBe("time-limit");
  });

  test("a large template checks the clock from its first turn", () => {
    const source = `{% for i in (1..3) %}{{ 1${" | abs".repeat(20_000)} }}{% endfor %}`;
    expect(errorOf(() => build({ limits: { time: 0 } }).renderSync(source)).code).toBe("time-limit");
  });

  test("searches for long text agree with JavaScript's", () => {
    const template = build().parse("{% if text contains target %}+{% endif %}{{ text | replace: target, '#' }}");
    const runs = (most) => fc.array(fc.constantFrom("a".repeat(130), "a", "b"), { minLength: 2, maxLength: most });
    const agrees = (text, target) => {
      expect(template.renderSync({ text, target })).toBe(
        (text.includes(target) ? "+" : "") + text.replaceAll(target, "#"),
      );
    };
    const property = fc.property(runs(60), runs(6), (text, target) => agrees(text.join(""), target.join("")));
    fc.assert(property, {
      seed: 1,
      numRuns: 500,
      examples: [
        [
          ["a".repeat(900), "b"],
          ["a".repeat(300), "b"],
        ],
      ],
    });
  });

  test("a limit's error points at the loop that passed it", () => {
    const error = errorOf(() =>
      build().renderSync("a\n  {% for i in (1..9) %}{{ i }}{% endfor %}", {}, { limits: { iterations: 5 } }),
    );
    expect(error).toMatchObject({ code: "iteration-limit", line: 2, column: 3 });
  });

  test("the time limit ends loops, and work on large values without any loop", () => {
    const env = build({ limits: { time: 20, iterations: Infinity } });
    expect(errorOf(() => env.renderSync("{% for i in (1..999999999999) %}{% endfor %}")).code).toBe("time-limit");
    expect(
      errorOf(() =>
        env.renderSync("{% if text contains 'ab' %}{% endif %}".repeat(50_000), { text: "a".repeat(5_000_000) }),
      ).code,
    ).toBe("time-limit");
    const cases = `${"{% case 1 %}{% when 1, 1, 1, 1 %}".repeat(40)}${"{% endcase %}".repeat(40)}`;
    expect(errorOf(() => env.renderSync(cases)).code).toBe("time-limit");
  });

  test("waiting for the host does not count as time", async () => {
    const loop = "{% for i in (1..100) %}{% endfor %}";
    expect(await build({ limits: { time: 400 } }).render(`${loop}{{ slow }}${loop}`, { slow: soon("done", 600) })).toBe(
      "done",
    );
  });

  test("recursion that branches ends even where errors are inline", () => {
    const env = build(
      { renderErrors: "inline" },
      { once: "{% include 'once' %}", twice: "{% include 'twice' %}{% include 'twice' %}" },
    );
    expect(env.renderSync("{% include 'once' %}.")).toBe("Liquid error (once line 1): Nesting too deep.");
    expect(errorOf(() => env.renderSync("{% include 'twice' %}")).code).toBe("partial-depth-limit");
  });

  test("building a long text piece by piece is not charged again and again", () => {
    const source = "{% for i in (1..50000) %}{% assign a = a | append: 'some more text' %}{% endfor %}{{ a.size }}";
    expect(build().renderSync(source)).toBe("700000");
  });

  test("a huge range costs nothing until its items are needed", () => {
    expect(
      build().renderSync(
        "{% assign r = (1..10000000000) %}{{ r.size }} {% for i in r reversed limit: 2 offset: 5 %}{{ i }}{% endfor %}",
      ),
    ).toBe("10000000000 76");
  });

  test("integers cannot grow without bound", () => {
    expect(
      errorOf(() =>
        build().renderSync("{% assign n = 99 %}{% for i in (1..60) %}{% assign n = n | times: n %}{% endfor %}"),
      ).code,
    ).toBe("allocation-limit");
  });

  test("an endless iterable runs into the allocation limit", () => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    expect(errorOf(() => build({ limits: untrusted }).renderSync("{{ endless.size }}", { endless })).code).toBe(
      "allocation-limit",
    );
  });

  test("a plugin's filter is charged without doing anything about it", () => {
    const big = defineFilter({
      name: "big",
      description: "",
      input: "any",
      returns: "string",
      apply: () => "x".repeat(1_000_000),
    });
    const env = build({ limits: untrusted }, {}, { name: "p", filters: [big] });
    expect(errorOf(() => env.renderSync("{% for i in (1..6) %}{{ i | big | size }}{% endfor %}")).code).toBe(
      "allocation-limit",
    );
  });

  describe("an abort", () => {
    const env = build({ limits: { iterations: Infinity } });

    test("stops a render that is busy", async () => {
      await expect(
        env.render("{% for i in (1..999999999999) %}{% endfor %}", {}, { signal: AbortSignal.timeout(10) }),
      ).rejects.toMatchObject({ code: "aborted", cause: { name: "TimeoutError" } });
    });

    test("stops a render that waits, also where errors are inline", async () => {
      const render = build({ renderErrors: "inline" }).render(
        "\n{{ never }}",
        { never: new Promise(() => {}) },
        { signal: AbortSignal.timeout(10) },
      );
      await expect(render).rejects.toMatchObject({ code: "aborted", line: 2 });
    });

    test("that came before the render stops it at once", () => {
      expect(errorOf(() => env.renderSync("a", {}, { signal: AbortSignal.abort() })).code).toBe("aborted");
    });
  });
});
