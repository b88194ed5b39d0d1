import { type Context, defineTag, type MaybePromise } from "@decant/core";
import { after, finishing, hashFrom, isHash, isTruthy, type Lambda, mapEach } from "@decant/core/values";
import { contextText } from "../host/context-object.js";
import { hostOf } from "../host/host-of.js";
import { textOf } from "../values/printing.js";
import { type Arguments, lowerOperands, OPERANDS, OPTIONAL_OPERANDS, type Operands } from "./markup.js";
import { type Attributes, openTag } from "./open-tag.js";
import { partialName, traced } from "./partial-calls.js";

/** What templates see as `form` and `form_builder`. */
interface FormObject {
  readonly name?: string;
  readonly resource_id?: string;
  readonly parent_resource_id?: string;
  readonly action?: string;
  readonly fields: unknown;
  readonly errors: object;
}

/** The form that `include_form` is rendering. */
const included = (): { form?: FormObject } => ({});

export const includeForm = defineTag<Operands>({
  name: "include_form",
  description: "Renders a file of `app/forms`, with its arguments and with `form`, which has the names of its fields.",
  usage: "include_form 'name', id: id, key: value",
  example: [
    "{% include_form 'order', tea: 'Assam' %}",
    "order: Assam",
    { "forms/order": "{{ form.name }}: {{ tea }}" },
  ],
  markup: OPERANDS,
  lower: ({ markup }, ir) => ir.run(ir.call(renderIncluded, lowerOperands(markup, ir))),
});

function renderIncluded(subject: unknown, given: Arguments, context: Context): unknown {
  const name = partialName(subject);
  const { template, fields } = hostOf(context).form(name);
  const state = context.renderState(included);
  const outer = state.form;
  const ids = mapEach(["id", "parent_resource_id"], (key) => textOf(given.get(key), context));
  return after(ids, ([id, parent]) =>
    after(context.partial(template), (partial) => {
      const form: FormObject = {
        name,
        resource_id: id || "new",
        parent_resource_id: parent,
        action: "/api/forms",
        fields: describeFields(fields, "form"),
        errors: {},
      };
      state.form = form;
      const run = () =>
        context.enclose(partial, ["form", "form_builder", ...given.keys()], [form, form, ...given.values()]);
      return finishing(
        () => traced(context, run),
        () => Object.assign(state, { form: outer }),
      );
    }),
  );
}

/** Each field with the `name` that its input needs. */
function describeFields(fields: unknown, prefix: string): unknown {
  return hashFrom(
    Object.entries(isHash(fields) ? fields : {}).map(([key, settings]) => [
      key,
      key === "properties"
        ? describeFields(settings, `${prefix}[properties_attributes]`)
        : { ...(isHash(settings) && settings), name: `${prefix}[${key}]`, value: null },
    ]),
  );
}

export const form = defineTag<Operands>({
  name: "form",
  description:
    "Wraps its body in a form element that has the authenticity token. An argument `html-NAME` becomes an attribute.",
  usage: "form url: '/path', method: 'put', html-class: 'name', html-multipart: false",
  example: [
    "{% form url: '/teas', method: 'get', html-id: 'find' %}…{% endform %}",
    '<form action="/teas" accept-charset="UTF-8" method="get" id="find">…</form>',
  ],
  markup: OPTIONAL_OPERANDS,
  body: "block",
  scope: () => ({ binds: ["form_builder"] }),
  lower: ({ markup, body }, ir) =>
    ir.run(
      ir.call(renderForm, [
        ...lowerOperands(markup, ir),
        ir.lambda(["form_builder"], () => ir.capture(ir.block(body))),
      ]),
    ),
});

function renderForm(_subject: unknown, given: Arguments, body: Lambda, context: Context): MaybePromise<void> {
  const builder = context.renderState(included).form ?? { fields: {}, errors: {} };
  const texts = mapEach([...given], ([name, value]) =>
    after(textOf(value, context), (text) => [name, isTruthy(value) ? text : undefined] as const),
  );
  return after(texts, (settings) =>
    after(contextText("authenticity_token", context), (token = "") => {
      context.write(formStart(new Map(settings), builder, token, context));
      return after(body.call(builder), (inner) => context.write(`${inner}</form>`));
    }),
  );
}

function formStart(
  settings: Map<string, string | undefined>,
  form: FormObject,
  token: string,
  context: Context,
): string {
  const isNew = (form.resource_id ?? "new") === "new";
  const method = settings.get("method")?.toLowerCase() ?? (isNew ? "post" : "put");
  const isGet = method === "get";
  const isMultipart = !isGet && (!settings.has("html-multipart") || settings.get("html-multipart") !== undefined);
  const attributes: Attributes = {
    action: settings.get("url") ?? form.action,
    "accept-charset": "UTF-8",
    method: isGet ? "get" : "post",
    enctype: isMultipart ? "multipart/form-data" : undefined,
  };
  for (const [key, value] of settings) {
    const name = /^html-([a-z][\w-]*)$/i.exec(key)?.[1];
    if (name && name !== "multipart") attributes[name] = name === "novalidate" && value ? name : value;
  }
  const hidden: Attributes = {
    _method: isGet || method === "post" ? undefined : method,
    authenticity_token: isGet ? undefined : token,
    form_name: form.name,
    resource_id: form.resource_id,
    parent_resource_id: form.parent_resource_id || undefined,
  };
  const inputs = Object.entries(hidden).filter(([, value]) => value !== undefined);
  return (
    openTag("form", attributes, context) +
    inputs.map(([name, value]) => openTag("input", { type: "hidden", name, value }, context)).join("")
  );
}
