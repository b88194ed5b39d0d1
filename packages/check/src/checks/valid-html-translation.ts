import { defineCheck } from "../check.js";
import { balanceFaults } from "../html/faults.js";

/** Without a tag that is whole, a `<` is more likely prose, as in "<5 left". */
const TAG = /<\/?[a-z][^<>]*>/i;

export const validHtmlTranslation = defineCheck({
  name: "ValidHTMLTranslation",
  description: "A translation whose HTML is not well-formed.",
  severity: "warning",
  types: ["json", "yaml"],
  async run({ file, project, report }) {
    const { translations } = project.conventions;
    if (!translations?.paths.includes(file.path) || !file.text.includes("<")) return;
    const { readHtml } = await import("../html/read.js");
    for (const [key, { value }] of (translations.catalogs(file) ?? []).flatMap(({ entries }) => [...entries])) {
      if (value.kind !== "scalar" || typeof value.value !== "string" || !TAG.test(value.value)) continue;
      // Shopify's keys say whether their text is HTML. Any other is escaped.
      if (file.type === "json" && !/_html(?:\.|$)/.test(key)) continue;
      const text = value.value;
      const html = readHtml(text, [{ kind: "text", value: text, start: 0, end: text.length }], file.language);
      const [fault] = html.fault ? [html.fault] : balanceFaults(html, text);
      if (fault) report(value, `In the HTML of '${key}': ${fault.message}`);
    }
  },
});
