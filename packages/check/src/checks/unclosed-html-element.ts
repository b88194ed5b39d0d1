import { defineCheck } from "../check.js";
import { balanceFaults } from "../html/faults.js";
import { htmlOf } from "../html/index.js";

export const unclosedHtmlElement = defineCheck({
  name: "UnclosedHTMLElement",
  description: "An HTML element that is not closed, or an end tag that closes nothing.",
  severity: "warning",
  types: ["liquid"],
  async run({ file, report }) {
    const html = await htmlOf(file);
    // A syntax error may hide any number of tags.
    if (html.fault || file.liquid.errors.length > 0) return;
    for (const fault of balanceFaults(html, file.text)) report(fault, fault.message);
  },
});
