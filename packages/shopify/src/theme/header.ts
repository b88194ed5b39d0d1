// `content_for_header`, and the files that bundle the theme's `stylesheet` and `javascript` tags.
import { type Environment, visit } from "@decant/core";
import { encodePart } from "../values/urls.js";
import type { ThemeFiles } from "./files.js";
import type { Shopper } from "./shopper.js";

export const BUNDLES = "/cdn/shop/t/1/compiled_assets";
const COMPONENTS = /^(?:sections|blocks|snippets)\/.+\.liquid$/;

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

export class Bundles {
  #styles: string | undefined;

  constructor(
    readonly files: ThemeFiles,
    readonly env: Environment,
  ) {}

  /** Those of all files, since a section can be fetched into any page. */
  get styles(): string {
    this.#styles ??= this.files
      .matching(COMPONENTS)
      .flatMap((path) => this.#bodies(path, "stylesheet"))
      .join("\n");
    return this.#styles;
  }

  /** Each has a scope of its own, and one that fails does not stop the others. */
  scripts(paths: readonly string[]): string {
    const bodies = this.files
      .matching(COMPONENTS)
      .filter((path) => paths.includes(path))
      .flatMap((path) => this.#bodies(path, "javascript"));
    return bodies
      .map((body) => `try {\n(function () {\n${body}\n})();\n} catch (error) {\nconsole.error(error);\n}\n`)
      .join("");
  }

  /** A fault in a file is reported by the pages that render it. */
  #bodies(path: string, tag: string): string[] {
    const text = this.files.load(path)?.text ?? "";
    const bodies: string[] = [];
    if (!text.includes(`end${tag}`)) return bodies;
    visit(this.env.tryParse(text, path).tree, {
      enter(node) {
        if (node.kind === "tag" && node.name === tag && node.body[0]?.kind === "text") bodies.push(node.body[0].value);
      },
    });
    return bodies;
  }
}
