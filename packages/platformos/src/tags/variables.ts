import { type Context, defineTag, type Expression, type Name } from "@decant/core";
import { after, forEach, unwrapSafe } from "@decant/core/values";
import { unescapeHtml } from "../filters/html/escaping.js";
import { contextObject, innerHash } from "../host/context-object.js";
import { statementEnd } from "../syntax/statement-end.js";
import { readJsonOrNil } from "../values/parse-json.js";
import { textOf } from "../values/printing.js";
import { setEntry } from "../values/references.js";
import { type Arguments, type Assignment, type Export, lowerArguments } from "./markup.js";
import { lowerWrite, writeScope } from "./targets.js";

export const assign = defineTag<Assignment>({
  name: "assign",
  description:
    "Sets a variable, a key of a hash or an item of an array. With `<<`, it adds to the end of an array. Hashes and arrays are changed in place.",
  usage: "assign name.key = value | filter",
  example: [
    '{% assign tea = { "tags": [] } %}{% assign tea.name = "Assam" %}{% assign tea.tags << "black" %}{{ tea }}',
    '{"tags":["black"],"name":"Assam"}',
  ],
  overrides: true,
  markup: "PlatformAssignment",
  blank: "always",
  scope: ({ markup }) => writeScope(markup),
  lower: ({ markup }, ir) => lowerWrite(markup, ir.expression(markup.value), ir),
});

export const hashAssign = defineTag<Assignment>({
  name: "hash_assign",
  description: "Sets a key of a hash or an item of an array. Deprecated: use `assign`.",
  deprecated: { replacement: "assign", isRename: true },
  usage: "hash_assign name['key'] = value | filter",
  example: ["{% assign tea = {} %}{% hash_assign tea['name'] = 'assam' | upcase %}{{ tea }}", '{"name":"ASSAM"}'],
  markup: "HashAssignment",
  blank: "always",
  lower: ({ markup }, ir) => lowerWrite(markup, ir.expression(markup.value), ir),
});

export const capture = defineTag<Name>({
  name: "capture",
  description:
    "Sets a variable to the text that its body renders. `{{ }}` escapes that text again, and `print` does not.",
  usage: "capture name",
  example: ["{% capture tag %}<b>{% endcapture %}{{ tag }} {% print tag %}", "&lt;b&gt; <b>"],
  overrides: true,
  markup: "VariableNameAlone",
  body: "block",
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup] }),
  lower: ({ markup, body }, ir) => ir.assign(markup.value, ir.call(unwrapSafe, [ir.capture(ir.block(body))])),
});

export const parseJsonTag = defineTag<Name>({
  name: "parse_json",
  description:
    "Sets a variable to the value of the JSON that its body renders. Deprecated: use `assign` with a literal.",
  deprecated: { replacement: "assign", advice: "Write the JSON as a literal." },
  usage: "parse_json name",
  example: ['{% parse_json tea %}{ "cups": {{ 1 | plus: 1 }} }{% endparse_json %}{{ tea.cups }}', "2"],
  markup: "VariableNameAlone",
  body: "block",
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup] }),
  lower: ({ markup, body }, ir) => ir.assign(markup.value, ir.call(readBody, [ir.capture(ir.block(body))])),
});

/** The body's outputs were escaped for HTML, which JSON is not. */
function readBody(body: unknown, context: Context): unknown {
  return readJsonOrNil(unescapeHtml(String(body), context), context);
}

export const exportTag = defineTag<Export>({
  name: "export",
  description:
    "Puts variables where every template of the request can read them: in `context.exports`, under the namespace if there is one.",
  usage: "export name, name, namespace: 'name'",
  example: ["{% assign cups = 2 %}{% export cups, namespace: 'tea' %}{{ context.exports.tea.cups }}", "2"],
  markup: "ExportMarkup",
  blank: "always",
  lower: ({ markup: { variables, arguments: list } }, ir) =>
    ir.run(
      ir.call(publish, [
        ir.constant(variables.map(({ path }) => path.map((key) => ("value" in key ? key.value : "")).join("."))),
        ir.list(variables.map((variable) => ir.expression(variable))),
        lowerArguments(list, ir),
      ]),
    ),
});

function publish(names: string[], values: unknown[], settings: Arguments, context: Context): unknown {
  const exports = after(contextObject(context), (object) => innerHash(object, "exports", context));
  const namespace = after(exports, (all) =>
    after(textOf(settings.get("namespace"), context), (name) => (name === "" ? all : innerHash(all, name, context))),
  );
  return after(namespace, (hash) => forEach(names, (name, index) => setEntry(hash, name, values[index], context)));
}

export const print = defineTag<Expression>({
  name: "print",
  description: "Prints a value without escaping it.",
  usage: "print value | filter",
  example: ["{% print '<b>Tea</b>' %}", "<b>Tea</b>"],
  markup: "output",
  lower: ({ markup }, ir) => ir.write(ir.call(textOf, [ir.expression(markup)])),
});

export const liquid = defineTag({
  name: "liquid",
  description:
    "Holds one tag on each line, without delimiters. A tag goes on in the next line inside a literal, or after a comma if a named argument follows.",
  example: ["{% liquid\n  assign cups = [\n    1, 2\n  ]\n  echo cups.size # of the array\n%}", "2"],
  overrides: true,
  body: "lines",
  statementEnd,
  blank: "inherit",
  lower: ({ body }, ir) => ir.block(body),
});
