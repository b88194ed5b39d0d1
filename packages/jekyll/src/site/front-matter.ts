import { LiquidError, type Template } from "@decant/core";
import type { Settings } from "../values/settings.js";
import type { Site } from "./site.js";
import { asSettings, type Origin, parseYaml } from "./yaml.js";

/** A file, divided into its front matter and the rest. */
export interface Sheet {
  readonly file: Origin;
  readonly data: Settings;
  readonly body: string;
  /** The body, once it is parsed. */
  template?: Template;
}

const FRONT_MATTER = /^(---[ \t]*\n(?:[^\n]*\n)*?)(?:---|\.\.\.)[\t-\r ]*(?:\n|$)/;

/** As in Jekyll, faulty YAML is a warning, and counts as none, unless `strict_front_matter` is set. */
export function readSheet(path: string, site: Site): Sheet {
  const file = site.files.read(path);
  const [head = "", yaml] = FRONT_MATTER.exec(file.text) ?? [];
  const body = file.text.slice(head.length);
  let data: Settings = {};
  try {
    if (yaml !== undefined) data = asSettings(parseYaml(yaml, file), file);
  } catch (error) {
    if (!(error instanceof LiquidError) || site.config.strict_front_matter) throw error;
    site.warn(error);
  }
  return { file, body, data };
}

/** For a page that no file holds. */
export function madeSheet(name: string, data: Settings, body = ""): Sheet {
  return { file: { name, text: body }, data, body };
}

/** An error at the line of the front matter that sets the key. */
export function faultIn({ file }: Sheet, key: string, reason: string): LiquidError {
  const offset = file.text.indexOf(`\n${key}:`) + 1;
  return new LiquidError("invalid-data", reason, { source: file, offset });
}

/** Moves an error from its place in the body to the same place in the file. Others stay as they are. */
export function placedIn({ file, body }: Sheet, error: LiquidError): LiquidError {
  if (error.line > 0 && error.templateName !== file.name) return error;
  const { code, reason, hint, cause } = error;
  const offset = Math.min(file.text.length - body.length + (error.offset ?? 0), file.text.length);
  return new LiquidError(code, reason, { hint, cause, source: file, offset });
}
