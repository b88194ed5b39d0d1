// `content_for_header`.
import { encodePart } from "../values/urls.js";
import { BUNDLES } from "./bundles.js";
import type { Shopper } from "./shopper.js";

/** Which scripts a page needs is known only when all of it has rendered. */
const SCRIPTS = "<!-- compiled scripts -->";

/** What themes expect of the scripts and styles that Shopify puts on every page. */
const PLATFORM = `<style>
.shopify-payment-button__button { width: 100%; padding: 1em 2em; border: 0; background: #1990c6; color: #fff; cursor: pointer }
.shopify-policy__container { max-width: 65ch; margin: 0 auto; padding: 2em 20px }
</style>
<script>
Shopify.loadFeatures = () => {};
Shopify.PaymentButton = { init() {} };
addEventListener("click", ({ target }) => {
  const form = target.closest?.(".shopify-payment-button__button")?.form;
  if (!form) return;
  const body = new FormData(form);
  fetch(Shopify.routes.root + "cart/add.js", { method: "POST", body }).then(() => location.assign(Shopify.routes.root + "checkout"));
});
</script>`;

export function headerFor({ address: { url, locale, root }, catalog: { store }, session }: Shopper): string {
  const facts = {
    shop: url.host,
    locale,
    country: session.country ?? store.shop.countries[0],
    currency: { active: store.shop.currency, rate: "1.0" },
    routes: { root: `${root}/` },
    theme: { id: 1, name: "Development", role: "development" },
    designMode: false,
  };
  const script = `<script>window.Shopify = Object.assign(window.Shopify || {}, ${JSON.stringify(facts).replaceAll("<", "\\u003c")});</script>`;
  return `${script}\n${PLATFORM}\n<link rel="stylesheet" media="screen" href="${BUNDLES}/styles.css">${SCRIPTS}`;
}

export function withScripts(html: string, paths: ReadonlySet<string>): string {
  const query = [...paths].map((path) => `file=${encodePart(path)}`).join("&amp;");
  return paths.size === 0
    ? html
    : html.replace(SCRIPTS, () => `<script src="${BUNDLES}/scripts.js?${query}" defer="defer"></script>`);
}
