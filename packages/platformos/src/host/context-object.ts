// The variable `context`, which tags write to as well as read.
import { type Context, LiquidError, type MaybePromise } from "@decant/core";
import { after, type Hash, isHash, member, unwrapSafe } from "@decant/core/values";
import { setEntry } from "../values/references.js";
import { hostOf } from "./host-of.js";

/** For a render whose data has no `context`. */
export function defaultContext(context: Context): Hash {
  return { params: {}, session: hostOf(context).session.values, exports: {}, constants: {}, language: "en" };
}

export function contextObject(context: Context): MaybePromise<Hash> {
  return after(context.getGlobal("context"), (value) => {
    if (isHash(value)) return value;
    throw new LiquidError("invalid-data", "The render's variable 'context' must be a hash");
  });
}

/** A member of `context` that is text. */
export function contextText(name: string, context: Context): MaybePromise<string | undefined> {
  return after(
    after(context.getGlobal("context"), (object) => member(object, name, context)),
    (value) => {
      const text = unwrapSafe(value);
      return typeof text === "string" ? text : undefined;
    },
  );
}

/** The hash under the key, which is put there if it is missing. */
export function innerHash(outer: Hash, key: string, context: Context): MaybePromise<Hash> {
  return after(member(outer, key, context), (found) => {
    if (isHash(found)) return found;
    const made = {};
    setEntry(outer, key, made, context);
    return made;
  });
}
