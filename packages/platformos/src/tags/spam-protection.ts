import { type Context, defineTag, LiquidError, type MaybePromise } from "@decant/core";
import { after, mapEach } from "@decant/core/values";
import { contextText } from "../host/context-object.js";
import { textOf } from "../values/printing.js";
import { type Arguments, lowerOperands, OPTIONAL_OPERANDS, type Operands } from "./markup.js";
import { openTag } from "./open-tag.js";

export const spamProtection = defineTag<Operands>({
  name: "spam_protection",
  description:
    "Prints the widget of `recaptcha_v2`, `recaptcha_v3` or `hcaptcha`, with the key in `context.recaptcha_site_key` or `context.hcaptcha_site_key`.",
  usage: "spam_protection 'recaptcha_v3', action: 'signup'",
  example: [
    "{% spam_protection 'hcaptcha' %}",
    '<script src="https://js.hcaptcha.com/1/api.js" async="" defer=""></script><div class="h-captcha" data-sitekey=""></div>',
  ],
  markup: OPTIONAL_OPERANDS,
  lower: ({ markup }, ir) => ir.write(ir.call(widget, lowerOperands(markup, ir))),
});

const RECAPTCHA = "https://www.google.com/recaptcha/api.js";

function widget(subject: unknown, settings: Arguments, context: Context): MaybePromise<string> {
  const texts = mapEach([subject ?? "recaptcha_v2", settings.get("action")], (value) => textOf(value, context));
  return after(texts, ([strategy = "", action = ""]) => {
    if (!/^(?:hcaptcha|recaptcha(?:_v[23])?)$/.test(strategy))
      throw new LiquidError("invalid-argument", "The strategy must be 'recaptcha_v2', 'recaptcha_v3' or 'hcaptcha'");
    if (!/^[\w/]*$/.test(action))
      throw new LiquidError("invalid-argument", "The action can hold only letters, digits, underscores and slashes");
    const isHcaptcha = strategy === "hcaptcha";
    return after(contextText(isHcaptcha ? "hcaptcha_site_key" : "recaptcha_site_key", context), (key = "") => {
      const script = { src: isHcaptcha ? "https://js.hcaptcha.com/1/api.js" : RECAPTCHA, async: "", defer: "" };
      const box = {
        class: isHcaptcha ? "h-captcha" : "g-recaptcha",
        "data-sitekey": key,
        ...(strategy === "recaptcha_v3" && { "data-size": "invisible", "data-action": action }),
      };
      return `${openTag("script", script, context)}</script>${openTag("div", box, context)}</div>`;
    });
  });
}
