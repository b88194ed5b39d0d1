import { defineFilter, type FilterDefinition, SafeString } from "@decant/core";
import { optionsParameter } from "../operands.js";
import { settingsOf } from "../snapshot.js";

const POLICY = {
  elements: "list",
  attributes: "any",
  protocols: "any",
  add_attributes: "any",
  remove_contents: "list",
  allow_comments: "boolean",
} as const;

const sanitize = defineFilter({
  name: "sanitize",
  description:
    "Keeps only the allowed elements, attributes and URL schemes of HTML. The policy is a hash or JSON, and replaces the default one. In the older form, the arguments are arrays of attributes and of elements.",
  example: [`{{ '<b onclick="go()">tea</b><script>go()</script>' | sanitize }}`, "<b>tea</b>"],
  input: "string",
  parameters: [optionsParameter(POLICY, "policy"), { name: "elements", type: "list", optional: true }],
  returns: "string",
  async apply(html, given, elements, context) {
    const { policyOf, sanitized } = await context.wait(import("./sanitizer.js"));
    const policy = await policyOf(given, elements?.length ? { elements } : undefined, context);
    return new SafeString(sanitized(html, policy, context));
  },
});

const markdown = defineFilter({
  name: "markdown",
  aliases: ["markdownify"],
  description:
    "Turns Markdown into HTML, and sanitizes that. The policy is that of `sanitize`, and `changes` are merged into it at any depth.",
  example: ["{{ 'Hot *tea*' | markdown }}", "<p>Hot <em>tea</em></p>\n"],
  input: "string",
  parameters: [optionsParameter(POLICY, "policy"), optionsParameter(POLICY, "changes")],
  returns: "string",
  async apply(text, given, changes, context) {
    const [{ markdownToHtml }, { policyOf, sanitized }] = await context.wait(
      Promise.all([import("./markdown.js"), import("./sanitizer.js")]),
    );
    const policy = await policyOf(given, changes, context);
    return new SafeString(sanitized(markdownToHtml(text, context), policy, context));
  },
});

const htmlToText = defineFilter({
  name: "html_to_text",
  description: "The text of an HTML document, or of the elements that the CSS selector `root_element` finds.",
  example: ["{{ '<p>Hot <b>tea</b><style>b {}</style>' | html_to_text }}", "Hot tea"],
  input: "string",
  parameters: [optionsParameter({ root_element: "string", remove_nodes: "string", replace_newline: "string" })],
  returns: "string",
  async apply(html, options, context) {
    const { documentText } = await context.wait(import("./document-text.js"));
    return documentText(html, await settingsOf(options, context), context);
  },
});

export const MARKUP: readonly FilterDefinition[] = [sanitize, markdown, htmlToText];
