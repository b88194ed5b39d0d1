import { defineTag, type Name } from "@decant/core";
import { rules } from "./capture.ohm.js";

export const capture = defineTag<Name>({
  name: "capture",
  description: "Sets a variable to the text that its body renders.",
  usage: "capture name",
  example: ["{% capture greeting %}Hello, {{ 'Ada' }}{% endcapture %}{{ greeting }}!", "Hello, Ada!"],
  grammar: { rules, actions: { laxCapturedName: (_match, name: Name) => name } },
  markup: { rule: "CapturedName", strict: "laxCapturedName", lax: "laxCapturedName" },
  body: "block",
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup] }),
  lower: ({ markup, body }, ir) => ir.assign(markup.value, ir.capture(ir.block(body))),
});
