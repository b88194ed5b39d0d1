import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { LiquidError, parseJson } from "@decant/core";
import { decodeText } from "@decant/core/node";
import { isHash } from "@decant/core/values";
import { type Entry, mo } from "gettext-parser";
import { parseDocument } from "yaml";
import { Catalog, CONTEXT_MARK } from "../catalog.js";
import { parsePo } from "./po.js";

const EXTENSIONS = [".po", ".mo", ".json", ".yaml", ".yml"];
const LOCALE = /^[a-z]{2,3}(?:[-_][A-Za-z\d]{2,8})*$/;

/**
 * The catalogs in a PO, MO, JSON or YAML file, or in all such files under a folder. The locale is
 * the one that the file declares, or else that its path has: `de.po`, `de/LC_MESSAGES/app.mo`, `en.default.json`.
 */
export function loadCatalogs(path: string): Catalog[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new LiquidError("invalid-data", `${path}: There is no such file or folder`);
  if (!found.isDirectory()) return [loadCatalog(path)];
  const files = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((file) =>
    EXTENSIONS.includes(extname(file).toLowerCase()),
  );
  // A PO file is the source of the MO beside it, and so the fresher of the two.
  const rank = (file: string): number => EXTENSIONS.indexOf(extname(file).toLowerCase());
  return files
    .sort((left, right) => rank(left) - rank(right) || (left < right ? -1 : 1))
    .map((file) => loadCatalog(join(path, file)));
}

function loadCatalog(file: string): Catalog {
  try {
    const extension = extname(file).toLowerCase();
    if (!EXTENSIONS.includes(extension)) throw new Error(`A catalog ends in ${EXTENSIONS.join(", ")}`);
    const bytes = readFileSync(file);
    if (extension === ".mo") return fromEntries(parseMo(bytes), file);
    if (extension === ".po") return fromEntries(parsePo(poText(bytes, file), file), file);
    const text = decodeText(bytes, { name: file, normalizeNewlines: true });
    return fromMessages(extension === ".json" ? parseJson(text, file) : parseYaml(text, file), file);
  } catch (cause) {
    if (cause instanceof LiquidError && cause.line > 0) throw cause;
    throw new LiquidError("invalid-data", `${file}: ${(cause as Error).message}`, { cause });
  }
}

/** The bytes have the last word, since an editor changes the encoding and not the header. */
function poText(bytes: Buffer, name: string): string {
  const declared = /charset=([\w-]+)/.exec(bytes.toString("latin1"))?.[1];
  const encoding = isUtf8(bytes) || /^(?:utf-?8|charset)$/i.test(declared ?? "") ? undefined : declared;
  return decodeText(bytes, { name, encoding, normalizeNewlines: true });
}

function parseMo(bytes: Buffer): Entry[] {
  if (!["de120495", "950412de"].includes(bytes.toString("hex", 0, 4))) throw new Error("This is not an MO file");
  if (isCutShort(bytes)) throw new Error("This MO file is cut short");
  const table = mo.parse(bytes, "utf-8");
  return Object.values(table.translations).flatMap((byId) => Object.values(byId));
}

/** The parser would take whatever is left of a translation. */
function isCutShort(bytes: Buffer): boolean {
  const read = (offset: number): number =>
    bytes[0] === 0xde ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
  if (bytes.length < 20 || read(16) + 8 * read(8) > bytes.length) return true;
  const places = Array.from({ length: read(8) }, (_place, index) => read(16) + 8 * index);
  return places.some((place) => read(place) + read(place + 4) > bytes.length);
}

function fromEntries(entries: readonly Entry[], file: string): Catalog {
  const messages = new Map(
    entries.map(({ msgctxt, msgid, msgstr }) => [msgctxt ? msgctxt + CONTEXT_MARK + msgid : msgid, msgstr]),
  );
  const [headers = ""] = messages.get("") ?? [];
  const header = (name: string): string | undefined => new RegExp(`^${name}:(.*)`, "im").exec(headers)?.[1]?.trim();
  messages.delete("");
  return new Catalog(header("Language") || localeInPath(file), messages, header("Plural-Forms") || "plural=n != 1");
}

/** Rails puts everything under the name of the locale. */
function fromMessages(messages: unknown, file: string): Catalog {
  if (!isHash(messages)) throw new Error("A catalog must be a hash of messages");
  const locale = localeInPath(file);
  const [only, ...others] = Object.entries(messages);
  const isWrapped =
    only && others.length === 0 && only[0].replaceAll("_", "-") === locale.replaceAll("_", "-") && isHash(only[1]);
  return new Catalog(locale, isWrapped ? (only[1] as object) : messages);
}

function localeInPath(file: string): string {
  const folder = basename(dirname(file)) === "LC_MESSAGES" ? dirname(dirname(file)) : dirname(file);
  const candidates = [...basename(file, extname(file)).split(".").reverse(), basename(folder)];
  const locale = candidates.find(
    (name) => LOCALE.test(name) && Intl.PluralRules.supportedLocalesOf(name.replaceAll("_", "-")).length > 0,
  );
  if (!locale) throw new Error("Cannot tell its locale. Name the file or its folder after it, as in de.json");
  return locale;
}

/** Every scalar is text, so that a message such as `no` or `1.10` stays as it is. */
function parseYaml(text: string, name: string): unknown {
  const document = parseDocument(text, { schema: "failsafe", prettyErrors: false });
  const [error] = document.errors;
  if (error)
    throw new LiquidError("invalid-data", `Invalid YAML: ${error.message}`, {
      source: { text, name },
      offset: error.pos[0],
    });
  return document.toJS() ?? {};
}
