import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { element } from "../values/html.js";

const accountLink = (action: string, description: string): FilterDefinition =>
  defineFilter({
    name: `customer_${action}_link`,
    description,
    example: [
      `{{ 'Go' | customer_${action}_link }}`,
      `<a href="/account/${action}" id="customer_${action}_link">Go</a>`,
    ],
    input: "string",
    returns: "string",
    safety: "builds",
    apply: (label, context) =>
      after(siteOf(context), ({ root }) =>
        element("a", { href: `${root}/account/${action}`, id: `customer_${action}_link` }, label, context),
      ),
  });

/** An id is bare in the script if it is a number, and else quoted, so that it cannot add code. */
function addressLink(
  label: string,
  method: string,
  id: string,
  question: string | undefined,
  context: Context,
): string {
  context.reserve(6 * (id.length + (question?.length ?? 0)));
  const target = /^(?:0|[1-9]\d*)$/.test(id) ? id : JSON.stringify(id);
  const given = question === undefined ? target : `${target}, ${JSON.stringify(question)}`;
  return element(
    "a",
    { href: "#", onclick: `Shopify.CustomerAddress.${method}(${given});return false` },
    label,
    context,
  );
}

export const accountLinkFilters: readonly FilterDefinition[] = [
  accountLink("login", "A link to the page for signing in."),
  accountLink("logout", "A link that signs the customer out."),
  accountLink("register", "A link to the page for making an account."),
  defineFilter({
    name: "edit_customer_address_link",
    description:
      "For older themes: a link that calls the theme's `Shopify.CustomerAddress.toggleForm` with the id of an address.",
    example: [
      "{{ 'Edit' | edit_customer_address_link: 7 }}",
      '<a href="#" onclick="Shopify.CustomerAddress.toggleForm(7);return false">Edit</a>',
    ],
    input: "string",
    parameters: [{ name: "id", type: "string" }],
    returns: "string",
    safety: "builds",
    apply: (label, id, context) => addressLink(label, "toggleForm", id, undefined, context),
  }),
  defineFilter({
    name: "delete_customer_address_link",
    description:
      "For older themes: a link that calls the theme's `Shopify.CustomerAddress.destroy` with the id of an address, and the question to ask first.",
    example: [
      "{{ 'Delete' | delete_customer_address_link: 7, 'Sure?' }}",
      '<a href="#" onclick="Shopify.CustomerAddress.destroy(7, &quot;Sure?&quot;);return false">Delete</a>',
    ],
    input: "string",
    parameters: [
      { name: "id", type: "string" },
      { name: "question", type: "string", default: "Are you sure you wish to delete this address?" },
    ],
    returns: "string",
    safety: "builds",
    apply: (label, id, question, context) => addressLink(label, "destroy", id, question, context),
  }),
];
