import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after, characterCount, findIndex, sliceCharacters, TextBuilder, toText } from "@decant/core/values";
import { invalid } from "../operands.js";

function hasAffix(
  affixes: readonly unknown[],
  context: Context,
  test: (affix: string) => boolean,
): MaybePromise<boolean> {
  const fits = (affix: string): boolean => {
    context.work(affix.length);
    return test(affix);
  };
  return after(
    findIndex(affixes, (affix) => after(toText(affix, context), fits)),
    (index) => index !== -1,
  );
}

const startWith = defineFilter({
  name: "start_with",
  description: "Whether the text starts with the prefix, or with one of an array of them.",
  example: ["{{ 'teapot' | start_with: 'tea' }}", "true"],
  input: "string",
  parameters: [{ name: "prefixes", type: "list" }],
  returns: "boolean",
  apply: (text, prefixes, context) => hasAffix(prefixes, context, (prefix) => text.startsWith(prefix)),
});

const endWith = defineFilter({
  name: "end_with",
  description: "Whether the text ends with the suffix, or with one of an array of them.",
  example: ["{{ 'teapot' | end_with: 'pot' }}", "true"],
  input: "string",
  parameters: [{ name: "suffixes", type: "list" }],
  returns: "boolean",
  apply: (text, suffixes, context) => hasAffix(suffixes, context, (suffix) => text.endsWith(suffix)),
});

const padLeft = defineFilter({
  name: "pad_left",
  description: "Fills text on the left, up to a length.",
  example: ["{{ 7 | pad_left: 3, '0' }}", "007"],
  input: "string",
  parameters: [
    { name: "length", type: "integer" },
    { name: "filler", type: "string", default: " " },
  ],
  returns: "string",
  apply(text, length, filler, context) {
    if (filler === "") throw invalid("The filler cannot be empty");
    const missing = length - characterCount(text);
    if (missing <= 0) return text;
    const copies = Math.ceil(missing / characterCount(filler));
    context.reserve(copies * filler.length + text.length);
    return sliceCharacters(filler.repeat(copies), 0, missing) + text;
  },
});

const stripLiquid = defineFilter({
  name: "strip_liquid",
  description: "Takes Liquid's tags and outputs out of text, and keeps what stands between them.",
  example: [
    "{% capture source %}{% raw %}{% if a %}tea{% endif %}{% endraw %}{% endcapture %}{{ source | strip_liquid }}",
    "tea",
  ],
  input: "string",
  returns: "string",
  apply(text, context) {
    const kept = new TextBuilder(context);
    const lastClosers = { "%}": text.lastIndexOf("%}"), "}}": text.lastIndexOf("}}") };
    let copied = 0;
    for (const { 1: mark, index } of text.matchAll(/\{(?=([{%]))/g)) {
      const closer = mark === "%" ? "%}" : "}}";
      if (index < copied || lastClosers[closer] < index + 2) continue;
      kept.add(text.slice(copied, index));
      copied = text.indexOf(closer, index + 2) + 2;
    }
    return kept.toString() + text.slice(copied);
  },
});

const LOCAL_PART = /^[\w.!#$%&'*+/=?^`{|}~-]{1,64}$/;
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;

const isEmailValid = defineFilter({
  name: "is_email_valid",
  description: "Whether the text is an email address whose domain has a dot in it.",
  example: ["{{ 'ada@tea.example' | is_email_valid }} {{ 'ada@tea' | is_email_valid }}", "true false"],
  input: "string",
  returns: "boolean",
  apply(text) {
    if (text.length > 254) return false;
    const [local = "", domain = "", ...more] = text.split("@");
    const labels = domain.split(".");
    const isLocalValid = LOCAL_PART.test(local) && !local.split(".").includes("");
    return more.length === 0 && isLocalValid && labels.length > 1 && labels.every((label) => LABEL.test(label));
  },
});

export const PLAIN_TEXT: readonly FilterDefinition[] = [startWith, endWith, padLeft, stripLiquid, isEmailValid];
