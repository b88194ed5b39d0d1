import { type Context, defineTag } from "@decant/core";

export const ifchanged = defineTag({
  name: "ifchanged",
  description: "Prints its body only if that differs from what the last `ifchanged` rendered.",
  example: ["{% for n in (1..4) %}{% ifchanged %}{{ n | divided_by: 2 }}{% endifchanged %}{% endfor %}", "012"],
  body: "block",
  blank: "inherit",
  lower: ({ body }, ir) => ir.write(ir.call(unlessRepeated, [ir.capture(ir.block(body))])),
});

function lastText(): { text?: string } {
  return {};
}

function unlessRepeated(captured: unknown, context: Context): string {
  const last = context.state(lastText);
  const text = String(captured);
  context.work(text.length);
  if (text === last.text) return "";
  last.text = text;
  return text;
}
