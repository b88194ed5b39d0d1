import { Liquid, LiquidError } from "@decant/liquidjs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomes, rendering } from "./engines.js";

// The generated templates keep to the types on which Ruby and JavaScript agree. docs/liquidjs.md lists the rest.
const data = {
  n: 3,
  m: -2,
  s: "Green tea",
  t: " a,b ",
  list: [4, 1, 4],
  pot: { name: "clay", 3: "three", cups: [1, 2] },
};
const templates = {
  part: "({{ x }}{{ s }}{% assign v = 9 %})",
  frame: "<{% block a %}A{% endblock %}{% block %}{% endblock %}>",
};

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const some = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(""));

const number = pick("n", "m", "0", "7", "list[1]", "list.size", "list.length", "pot.cups.last", "s.size");
const text = pick("s", "t", "''", '"a\\"b"', "'}}'", "pot.name", "pot[n]", "pot['name']");
const loose = pick("x", "v", "i", "lost.deep", "true", "false", "forloop.index", "forloop.last");
const textFilter = fc.oneof(
  pick(" | upcase", " | strip", " | capitalize", " | slugify", " | truncate: 6", " | url_encode", " | json"),
  pick(" | split: ',' | reverse | join: '-'", " | slice: 1, 3", " | default: 'none'", " | xml_escape"),
  joined(pick(" | append: ", " | prepend: ", " | replace: 'e', "), fc.oneof(text, number)),
);
const numberFilter = joined(pick(" | plus: ", " | minus: ", " | times: ", " | at_most: "), number);
const value = fc.oneof(joined(text, some(textFilter, 3)), joined(number, some(numberFilter, 2)), loose);
const comparison = fc.oneof(
  joined(number, pick(" < ", ">=", " == ", " != "), number),
  joined(text, pick(" contains ", " == ", " > "), text),
  joined(fc.oneof(text, loose), pick("", " == blank", " != empty", " == nil")),
);
const negated = joined(pick("", "", "not "), comparison);
const condition = joined(negated, some(joined(pick(" and ", " or "), negated), 2));

const dash = pick("", "", "-");
const tag = (...parts) => joined("{%", dash, " ", ...parts, " ", dash, "%}");
const { body } = fc.letrec((tie) => ({
  body: some(tie("statement"), 4),
  statement: fc.oneof(
    { maxDepth: 3 },
    pick("a", " ", "\n  ", " b \r\n", "}", "%"),
    joined("{{", dash, " ", value, " ", dash, "}}"),
    tag(pick("assign v = ", "echo "), value),
    tag(pick("include 'part', x: ", "render 'part', x: "), number),
    tag(pick("cycle 1, 2", "# note", "render 'part' for list as x")),
    joined(
      tag("if ", condition),
      tie("body"),
      tag("elsif ", condition),
      tie("body"),
      tag("else"),
      tie("body"),
      tag("endif"),
    ),
    joined(tag("unless ", condition), tie("body"), tag("endunless")),
    joined(tag("case ", number), tag("when 3, 7"), tie("body"), tag("else"), tie("body"), tag("endcase")),
    joined(
      tag(
        "for i in ",
        pick("list", "(1..n)", "lost"),
        pick("", " reversed", " limit: 2", " offset: 1, limit: n reversed"),
      ),
      tie("body"),
      pick("", "{% if i == 1 %}{% break %}{% endif %}.", "{% continue %}."),
      tag("endfor"),
    ),
    joined(tag("capture v"), tie("body"), tag("endcapture")),
    joined(tag("twice"), tie("body"), tag("endtwice")),
  ),
}));
const page = fc.oneof(
  body,
  joined("{% layout 'frame' %}", body, "{% block a %}{{ block.super }}", body, "{% endblock %}"),
);
const options = fc.record({ jsTruthy: fc.boolean(), greedy: fc.boolean(), trimTagRight: fc.boolean() });

function registerTwice(engine) {
  engine.registerTag("twice", {
    parse(_token, remaining) {
      this.body = [];
      for (let next = remaining.shift(); next.name !== "endtwice"; next = remaining.shift())
        this.body.push(engine.parser.parseToken(next, remaining));
    },
    *render(context, emitter) {
      context.push({ x: "pushed" });
      yield engine.renderer.renderTemplates(this.body, context, emitter);
      context.pop();
      return yield engine.renderer.renderTemplates(this.body, context);
    },
  });
}

test("generated templates render as with LiquidJS", () =>
  fc.assert(
    fc.asyncProperty(page, options, async (source, given) => {
      const [theirs, ours] = await outcomes(rendering(source, data, { ...given, templates }, registerTwice));
      expect(theirs).toHaveLength(1);
      expect(ours).toEqual(theirs);
    }),
    { seed: 9, numRuns: 200 },
  ));

test("any markup parses or fails with a position, and nesting never multiplies the work", () => {
  const piece = pick(
    "(",
    ")",
    "[",
    "]",
    "a",
    "not ",
    " and ",
    "|f:",
    ",",
    ":",
    "..",
    ".",
    "'",
    "\\",
    "1",
    " ",
    "==",
    "{{",
    "%}",
  );
  const opening = pick("{{ ", "{% if ", "{% render ", "{% cycle ", "{% for a in ", "{% assign a = ");
  fc.assert(
    fc.property(opening, some(piece, 6), fc.integer({ min: 1, max: 40 }), (start, markup, times) => {
      try {
        new Liquid().parse(start + markup.repeat(times) + (start === "{{ " ? "}}" : "%}"));
      } catch (error) {
        expect(error).toBeInstanceOf(LiquidError);
        expect(error.message).toMatch(/, line:1, col:\d+$/);
      }
    }),
    {
      seed: 9,
      numRuns: 1500,
      examples: ["(", "(a[", "not (", "(a and ", "(a|f:b:"].map((markup) => ["{{ ", markup, 30]),
    },
  );
});
