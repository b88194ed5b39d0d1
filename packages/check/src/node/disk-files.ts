import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { LiquidError } from "@decant/core";
import { decodeText } from "@decant/core/node";
import { type Files, UndecodableFile } from "../project/files.js";
import { encodeLike } from "./encode.js";

const PASSED_OVER = new Set(["node_modules", ".git"]);

/** The files below a folder. Links are followed, since projects link their modules in. */
export class DiskFiles implements Files {
  readonly paths = new Set<string>();
  /** Folders that could not be listed. */
  readonly warnings: string[] = [];

  constructor(
    readonly root: string,
    readonly encoding: string | undefined,
  ) {
    // A wrong name is a fault of the call, and not of whichever file first needs it.
    if (encoding !== undefined) requireEncoding(encoding);
    this.#list("", [realpathSync(root)]);
  }

  readonly read = (path: string): string => {
    const bytes = this.#bytes(path);
    try {
      const text = decodeText(bytes, { name: path, encoding: this.encoding });
      return hasBareReturns(text) ? text.replaceAll("\r", "\n") : text;
    } catch (thrown) {
      throw thrown instanceof LiquidError ? new UndecodableFile(thrown, new TextDecoder().decode(bytes)) : thrown;
    }
  };

  /** The bytes that give the file another text, in its own encoding. It must still have the text `before`. */
  encode(path: string, before: string, after: string): Uint8Array {
    const bytes = this.#bytes(path);
    const present = decodeText(bytes, { name: path, encoding: this.encoding });
    const asSaved = (text: string): string => (hasBareReturns(present) ? text.replaceAll("\n", "\r") : text);
    if (present !== asSaved(before)) throw new LiquidError("invalid-data", "it has changed since it was read");
    return encodeLike(bytes, present, asSaved(after), this.encoding);
  }

  #bytes(path: string): Buffer {
    try {
      return readFileSync(join(this.root, path));
    } catch (cause) {
      throw new LiquidError("invalid-data", reasonOf(cause), { cause });
    }
  }

  /** `around` has the real paths of the folder and of those that it is in, so that a link back to one ends. */
  #list(prefix: string, around: readonly string[]): void {
    const folder = around.at(-1) as string;
    let entries: Dirent[] = [];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.warnings.push(`Cannot read the folder ${prefix || this.root}: ${reasonOf(error)}`);
    }
    for (const entry of entries) {
      if (PASSED_OVER.has(entry.name)) continue;
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? targetOf(path) : entry;
      // A broken link is listed, so that it is reported. A pipe is not, since reading it would never end.
      if (target ? target.isFile() : !entry.name.startsWith(".")) this.paths.add(prefix + entry.name);
      if (!target?.isDirectory()) continue;
      const real = target === entry ? path : realpathSync(path);
      const leadsBack = target !== entry && around.some((outer) => join(outer, "/").startsWith(join(real, "/")));
      if (!leadsBack) this.#list(`${prefix}${entry.name}/`, [...around, real]);
    }
  }
}

function requireEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch (cause) {
    throw new LiquidError("configuration", `Unknown encoding '${label}'`, { cause });
  }
}

function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

/** The line ends of classic Mac OS. */
function hasBareReturns(text: string): boolean {
  return !text.includes("\n") && text.includes("\r");
}

/** Node's message is "CODE: what happened, call 'path'". */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
