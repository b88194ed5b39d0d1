// What a sanitizer allows, in the form of the configuration of Ruby's Sanitize.
import type { Context } from "@decant/core";
import { hashFrom, plainValue } from "@decant/core/values";
import { readJson } from "../../values/parse-json.js";
import { hashOf, isNil } from "../operands.js";
import { isSettledHash, Settings, type SettledHash, settledEntries, snapshot } from "../snapshot.js";

const WEB = ["http", "https", "relative"];

const DEFAULT_POLICY: SettledHash = {
  elements: [
    ..."h1 h2 h3 h4 h5 h6 p br pre blockquote ul ol li dl dt dd a img".split(" "),
    ..."abbr b cite code dfn em i kbd mark q s samp small strike strong sub sup time u var".split(" "),
  ],
  attributes: {
    a: ["href"],
    img: ["src", "srcset", "alt", "width", "height", "align", "border"],
    time: ["datetime", "pubdate"],
    abbr: ["title"],
    dfn: ["title"],
    blockquote: ["cite"],
    q: ["cite"],
  },
  protocols: { a: { href: [...WEB, "ftp", "mailto"] }, img: { src: WEB }, blockquote: { cite: WEB }, q: { cite: WEB } },
  add_attributes: { a: { rel: "nofollow" } },
};

/** The given policy, or else the default one, with the changes merged in. An array names attributes for all elements. */
export async function policyOf(given: unknown, changes: unknown, context: Context): Promise<Settings> {
  const read = async (input: unknown): Promise<SettledHash> => {
    const value = plainValue(input);
    const hash = Array.isArray(value)
      ? { attributes: { all: value } }
      : typeof value === "string"
        ? readJson(value, context)
        : value;
    return (await snapshot(hashOf(hash), context)) as SettledHash;
  };
  const own = isNil(given) ? DEFAULT_POLICY : await read(given);
  const base = Array.isArray(plainValue(given)) ? merged(DEFAULT_POLICY, own) : own;
  return new Settings(merged(base, await read(changes)), context);
}

/** Nil removes a key, and an empty hash empties it. */
function merged(base: SettledHash, changes: SettledHash): SettledHash {
  const entries = new Map(settledEntries(base));
  for (const [key, change] of settledEntries(changes)) {
    const old = entries.get(key);
    const isMerged = isSettledHash(old) && isSettledHash(change) && Object.keys(change).length > 0;
    if (change === null) entries.delete(key);
    else entries.set(key, isMerged ? merged(old, change) : change);
  }
  return hashFrom([...entries]);
}
