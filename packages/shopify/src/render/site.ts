import type { Context, MaybePromise } from "@decant/core";
import { after, mapEach, memoize } from "@decant/core/values";
import { MoneyFormat } from "../values/money.js";
import { read } from "../values/shape.js";
import { perRender } from "./per-render.js";

/** What tags and filters take from the variables `shop`, `request` and `routes`, with defaults where those are missing. */
export interface Site {
  readonly name: string;
  /** `//host/cdn`, or `/cdn` if the request names no host. */
  readonly cdn: string;
  readonly origin: string;
  /** The locale's prefix of paths, such as `/fr`, or no text. */
  readonly root: string;
  readonly path: string;
  readonly locale: string;
  readonly currency: string;
  readonly money: MoneyFormat;
  readonly moneyWithCurrency: MoneyFormat;
  readonly weightUnit: string;
}

const SHAPE = {
  shop: {
    name: "text",
    currency: "text",
    money_format: "text",
    money_with_currency_format: "text",
    weight_unit: "text",
  },
  request: { host: "text", origin: "text", path: "text", locale: { iso_code: "text" } },
  routes: { root_url: "text" },
} as const;

const moneyFormat = memoize((format) => new MoneyFormat(format));

export const siteOf: (context: Context) => MaybePromise<Site> = perRender((context) => {
  const variables = mapEach(Object.keys(SHAPE), (name) => context.getGlobal(name));
  const settled = after(variables, ([shop, request, routes]) => read({ shop, request, routes }, SHAPE, context));
  return after(settled, ({ shop, request, routes }): Site => {
    const currency = shop.currency || "USD";
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a dollar sign, and a placeholder of Liquid
    const money = shop.money_format || "${{amount}}";
    return {
      name: shop.name,
      cdn: `${request.host && `//${request.host}`}/cdn`,
      origin: request.origin,
      root: routes.root_url.replace(/\/$/, ""),
      path: request.path || "/",
      locale: request.locale.iso_code || context.locale.replace(/^en-US$/, "en"),
      currency,
      money: moneyFormat(money),
      moneyWithCurrency: moneyFormat(shop.money_with_currency_format || `${money} ${currency}`),
      weightUnit: shop.weight_unit || "kg",
    };
  });
});
