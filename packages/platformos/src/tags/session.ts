import { type Context, defineTag, LiquidError, type Name } from "@decant/core";
import { after, type Hash, magnitude, toNumber, unwrapSafe } from "@decant/core/values";
import { contextObject, innerHash } from "../host/context-object.js";
import { hostOf } from "../host/host-of.js";
import { toJson } from "../values/json.js";
import { readJson } from "../values/parse-json.js";
import { textOf } from "../values/printing.js";
import { deleteEntry, setEntry } from "../values/references.js";
import { effectTag } from "./effect-tag.js";
import { type Assignment, SETTINGS } from "./markup.js";

export const session = defineTag<Assignment & { readonly target: Name }>({
  name: "session",
  description:
    "Keeps a copy of a value in `context.session` for the visitor's later requests. Nil or `blank` removes it.",
  usage: "session name = value | filter",
  example: ["{% session tea = 'Assam' %}{{ context.session.tea }}", "Assam"],
  markup: "SessionAssignment",
  blank: "always",
  lower: ({ markup }, ir) => ir.run(ir.call(store, [ir.constant(markup.target.value), ir.expression(markup.value)])),
});

function store(name: string, value: unknown, context: Context): unknown {
  const shown = after(contextObject(context), (object) => innerHash(object, "session", context));
  return after(shown, (visible) =>
    after(toJson(value, context, null), (json) => {
      // They differ only if the render's data has a `context` that knows nothing of the host.
      for (const hash of new Set<Hash>([hostOf(context).session.values, visible])) {
        if ((unwrapSafe(value) ?? "") === "") deleteEntry(hash, name, context);
        else setEntry(hash, name, readJson(json, context), context);
      }
    }),
  );
}

export const signIn = effectTag(
  {
    name: "sign_in",
    description:
      "Signs a user in, for `timeout_in_minutes` or for as long as the session lasts. It checks no password.",
    usage: "sign_in user_id: id, timeout_in_minutes: 60",
    example: ["{% sign_in user_id: 7 %}", ""],
    markup: SETTINGS,
  },
  (_subject, settings, context) =>
    after(textOf(settings.get("user_id"), context), (id) => {
      if (id === "") throw new LiquidError("invalid-argument", "The 'sign_in' tag needs a user_id");
      const minutes = Number(magnitude(toNumber(settings.get("timeout_in_minutes"))));
      return hostOf(context).session.signIn(id, minutes > 0 ? minutes : undefined);
    }),
);

export const contextTag = effectTag(
  {
    name: "context",
    description: "Sets `context.language`, in which `t` and `l` then answer.",
    usage: "context language: 'de'",
    example: ["{% context language: 'de' %}{{ context.language }}", "de"],
    markup: SETTINGS,
  },
  (_subject, settings, context) =>
    after(textOf(settings.get("language"), context), (language) =>
      language === ""
        ? null
        : after(contextObject(context), (object) => setEntry(object, "language", language, context)),
    ),
);
