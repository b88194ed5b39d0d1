import { defineFilter, type FilterDefinition } from "@decant/core";
import { after, escapeHtml, mapEach, member, property, toList, toText } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { attributesOf, element, labelOf } from "../values/html.js";
import { read } from "../values/shape.js";

const standIn = (name: string, description: string, subject: string, html: string): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ ${subject} | ${name} }}`, html],
    input: "any",
    parameters: [{ name: "options", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply: () => html,
  });

const BUY_BUTTON =
  '<button type="button" class="shopify-payment-button__button shopify-payment-button__button--unbranded">Buy it now</button>';

export const formFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "default_errors",
    description: "The messages of `form.errors`, as a list.",
    example: ["{{ form.errors | default_errors }}", ""],
    input: "any",
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply(errors, context) {
      const item = (name: unknown, messages: unknown): unknown =>
        after(
          read({ name, message: member(messages, name, context) }, { name: "text", message: "text" }, context),
          (error) => {
            const field = labelOf(error.name);
            const sentence = error.name === "form" ? error.message : `${field} ${error.message || "is invalid"}.`;
            return `<li>${escapeHtml(sentence, context)}</li>`;
          },
        );
      const items = after(property(errors, "messages", context), (messages) =>
        after(toList(errors, context), (names) => mapEach(names, (name) => item(name, messages))),
      );
      return after(items, (list) => (list.length === 0 ? "" : `<div class="errors"><ul>${list.join("")}</ul></div>`));
    },
  }),
  defineFilter({
    name: "currency_selector",
    description:
      "A `select` of the shop's currencies, for a `currency` form. Shopify has deprecated it for the `localization` form.",
    deprecated: { advice: "Use a 'localization' form." },
    example: ["{{ form | currency_selector: id: 'money' }}", '<select id="money" name="currency"></select>'],
    input: "any",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply: (_form, options, context) =>
      after(
        read(context.getGlobal("shop"), { enabled_currencies: [{ iso_code: "text", symbol: "text" }] }, context),
        (shop) =>
          after(siteOf(context), ({ currency }) => {
            const choices = shop.enabled_currencies.map(({ iso_code: code, symbol }) =>
              element(
                "option",
                { value: code, selected: code === currency ? "selected" : null },
                escapeHtml(`${code} ${symbol}`, context),
                context,
              ),
            );
            return after(attributesOf(options, context), (given) =>
              element("select", { ...given, name: "currency" }, choices.join(""), context),
            );
          }),
      ),
  }),
  standIn(
    "payment_button",
    "The buttons for buying at once, in a `product` form. A stand-in: one plain button, which leads to the local checkout page.",
    "form",
    `<div data-shopify="payment-button" class="shopify-payment-button">${BUY_BUTTON}</div>`,
  ),
  standIn(
    "payment_terms",
    "The banner for paying in instalments. A stand-in: nothing, as in a shop that does not offer it.",
    "form",
    "",
  ),
  standIn(
    "login_button",
    "The button for signing in with Shop. A stand-in: an empty element.",
    "shop",
    "<shop-login-button></shop-login-button>",
  ),
  defineFilter({
    name: "avatar",
    description: "A customer's picture. A stand-in: their initials.",
    example: ["{{ customer | avatar }}", ""],
    input: "any",
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply: (customer, context) =>
      after(
        after(property(customer, "name", context), (name) => toText(name, context)),
        (name) => {
          const initials = (name.match(/(?<!\S)\S/gu) ?? []).slice(0, 2).join("");
          return element("span", { class: "shopify-avatar" }, escapeHtml(initials, context), context);
        },
      ),
  }),
];
