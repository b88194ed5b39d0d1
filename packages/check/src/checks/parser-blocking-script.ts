import { defineCheck } from "../check.js";
import { startTagsOf } from "../html/index.js";
import { attributeOf, hasHiddenAttributes } from "../html/tokens.js";

/** A script of any other type is a module, which is deferred, or data, which is not fetched. */
const CLASSIC_TYPE = /^\s*(?:(?:text|application)\/(?:x-)?(?:java|ecma|j|live)script[\d.]*)?\s*$/i;

export const parserBlockingScript = defineCheck({
  name: "ParserBlockingScript",
  description: "A `script` with `src` and neither `defer` nor `async`, which holds up the page while it loads.",
  severity: "error",
  types: ["liquid"],
  async run({ file, report }) {
    for (const tag of await startTagsOf(file, "script")) {
      const type = attributeOf(tag, "type")?.value;
      if (!attributeOf(tag, "src") || (type && !CLASSIC_TYPE.test(file.text.slice(type.start, type.end)))) continue;
      if (["defer", "async", "nomodule"].some((name) => attributeOf(tag, name)) || hasHiddenAttributes(tag)) continue;
      // Either changes when the script runs, so neither is a safe fix.
      const { end } = tag.nameSpan;
      const suggestions = ["defer", "async"].map((name) => ({
        message: `Add '${name}'`,
        edits: [{ start: end, end, text: ` ${name}` }],
      }));
      report(tag, "This script holds up the page while it loads. Add 'defer' or 'async'.", { suggestions });
    }
  },
});
