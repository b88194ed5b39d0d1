import { type Context, defineTag, LiquidError } from "@decant/core";
import { after, hashFrom, type Lambda, toText } from "@decant/core/values";
import { pageState } from "../render/page-state.js";
import { requestOf } from "../render/request.js";
import { type Site, siteOf } from "../render/site.js";
import { FormDrop } from "../values/form.js";
import { type Attributes, attributesOf, hiddenInput, openTag } from "../values/html.js";
import { read } from "../values/shape.js";
import { encodePart, withQuery } from "../values/urls.js";
import { type FormCall, grammar } from "./markup.js";

interface Subject {
  readonly id: string;
  readonly url: string;
}

interface FormKind {
  /** Under the locale's root. */
  readonly action: string;
  readonly id?: string;
  readonly class?: string;
  readonly attributes?: Attributes;
  /** Whether the answer scrolls back to the form. */
  readonly isAnchored?: boolean;
  readonly returnsHere?: boolean;
  readonly before?: Readonly<Record<string, string>>;
  readonly after?: Readonly<Record<string, string | undefined>>;
}

const MULTIPART = { enctype: "multipart/form-data" };
const CONTACT = { action: "/contact", id: "contact_form", class: "contact-form", isAnchored: true };

const KINDS = new Map<string, (subject: Subject, sectionId: string | undefined) => FormKind>(
  Object.entries({
    activate_customer_password: () => ({ action: "/account/activate" }),
    cart: () => ({ action: "/cart", id: "cart_form", class: "shopify-cart-form", attributes: MULTIPART }),
    contact: () => CONTACT,
    create_customer: () => ({
      action: "/account",
      id: "create_customer",
      attributes: { "data-login-with-shop-sign-up": "true" },
    }),
    currency: () => ({
      action: "/cart/update",
      id: "currency_form",
      class: "shopify-currency-form",
      attributes: MULTIPART,
      returnsHere: true,
    }),
    customer: () => CONTACT,
    customer_address: ({ id }: Subject) =>
      id === ""
        ? { action: "/account/addresses", id: "address_form_new" }
        : { action: `/account/addresses/${encodePart(id)}`, id: `address_form_${id}`, after: { _method: "put" } },
    customer_login: () => ({
      action: "/account/login",
      id: "customer_login",
      attributes: { "data-login-with-shop-sign-in": "true" },
    }),
    guest_login: () => ({ action: "/account/login", id: "customer_login_guest", after: { guest: "true" } }),
    localization: () => ({
      action: "/localization",
      id: "localization_form",
      class: "shopify-localization-form",
      attributes: MULTIPART,
      returnsHere: true,
      before: { _method: "put" },
    }),
    new_comment: ({ url }: Subject) => ({
      action: `${url.replace(/^.*?(?=\/blogs\/)/, "")}/comments`,
      id: "comment_form",
      class: "comment-form",
      isAnchored: true,
    }),
    product: ({ id }: Subject, sectionId?: string) => ({
      action: "/cart/add",
      id: `product_form_${id}`,
      class: "shopify-product-form",
      attributes: MULTIPART,
      after: { "product-id": id || undefined, "section-id": sectionId },
    }),
    recover_customer_password: () => ({ action: "/account/recover" }),
    reset_customer_password: () => ({ action: "/account/reset" }),
    storefront_password: () => ({ action: "/password", id: "login_form", class: "storefront-password-form" }),
  }),
);

export const form = defineTag<FormCall>({
  name: "form",
  description: `Wraps its body in one of the shop's forms: ${[...KINDS.keys()].map((type) => `\`${type}\``).join(", ")}. In the body, \`form\` tells what became of it. \`return_to\` names the page that follows, and other arguments become attributes.`,
  usage: "form 'type', object, name: value",
  example: [
    "{% form 'recover_customer_password' %}…{% endform %}",
    '<form method="post" action="/account/recover" accept-charset="UTF-8"><input type="hidden" name="form_type" value="recover_customer_password" /><input type="hidden" name="utf8" value="✓" />…</form>',
  ],
  grammar,
  markup: { rule: "FormCall", lax: "laxFormCall" },
  body: "block",
  scope: () => ({ binds: ["form"] }),
  lower({ markup: { type, subject, options }, body }, ir) {
    const names = ir.constant(options.map(({ name }) => name.value));
    const operands = [ir.expression(type), subject ? ir.expression(subject) : ir.constant(null)];
    const values = ir.list(options.map(({ value }) => ir.expression(value)));
    const renderBody = ir.lambda(["form"], () => ir.capture(ir.block(body)));
    return ir.write(ir.call(renderForm, [...operands, names, values, renderBody]));
  },
});

function renderForm(
  first: unknown,
  second: unknown,
  names: readonly string[],
  values: readonly unknown[],
  body: Lambda,
  context: Context,
): unknown {
  // The oldest themes write `form article` for a comment.
  const [type, object] = typeof first === "string" ? [first, second] : ["new_comment", first];
  const kindFor = KINDS.get(type);
  if (!kindFor) {
    throw new LiquidError("invalid-argument", `Invalid form type '${type.slice(0, 80)}'`, {
      hint: `The types are: ${[...KINDS.keys()].join(", ")}.`,
    });
  }
  const options = hashFrom(names.map((name, index) => [name, values[index]]));
  return after(read(object, { id: "text", url: "text" }, context), (subject) =>
    after(attributesOf(options, context), (attributes) =>
      after(siteOf(context), (site) => {
        const kind = kindFor(subject, pageState(context).frame?.run.id);
        const start = opening(type, kind, attributes, site, context);
        const content = body.call(new FormDrop(type, subject.id, object, requestOf(context).form));
        return after(
          after(content, (html) => toText(html, context)),
          (html) => `${start}${html}${inputs(kind.after, context)}</form>`,
        );
      }),
    ),
  );
}

function opening(type: string, kind: FormKind, given: Attributes, { root, path }: Site, context: Context): string {
  const { id: givenId, class: givenClass, return_to: givenReturn, ...rest } = given;
  const id = givenId ?? kind.id;
  const returnTo = givenReturn ?? (kind.returnsHere ? withQuery(path, requestOf(context).query) : undefined);
  const attributes = {
    method: "post",
    action: root + kind.action + (kind.isAnchored ? `#${id}` : ""),
    id,
    "accept-charset": "UTF-8",
    class: givenClass ?? kind.class,
    ...kind.attributes,
    ...rest,
  };
  const fields = { form_type: type, utf8: "✓", ...kind.before, return_to: returnTo?.toString() };
  return openTag("form", attributes, context) + inputs(fields, context);
}

function inputs(fields: FormKind["after"] = {}, context: Context): string {
  return Object.entries(fields)
    .map(([name, value]) => (value === undefined ? "" : hiddenInput(name, value, context)))
    .join("");
}
