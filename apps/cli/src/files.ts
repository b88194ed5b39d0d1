import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { type DecodeOptions, decodeText } from "@decant/liquid/node";
import { inputAt, noteInput } from "./inputs.js";
import { UsageError } from "./report.js";

export interface ReadFlags {
  readonly encoding?: string;
  readonly keepCrlf?: true;
}

export const STDIN = "-";

export function displayName(file: string): string {
  return file === STDIN ? "<stdin>" : file;
}

export function decodeOptions({ encoding, keepCrlf }: ReadFlags): DecodeOptions {
  return { encoding, normalizeNewlines: !keepCrlf };
}

export async function readText(file: string, flags: ReadFlags): Promise<string> {
  const bytes = file === STDIN ? await buffer(process.stdin) : attempt("read", file, () => readFileSync(file));
  if (file !== STDIN) noteInput(file);
  return decodeText(bytes, { ...decodeOptions(flags), name: displayName(file) });
}

export function isFolder(path: string): boolean {
  return attempt("read", path, () => statSync(path)).isDirectory();
}

export function requireFolder(folder: string): string {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder`);
  return folder;
}

/** The paths of the templates under a folder, relative to it, with forward slashes. */
export function liquidFiles(folder: string, prefix = ""): string[] {
  const entries = attempt("read", folder, () => readdirSync(folder, { withFileTypes: true }));
  const paths = entries.flatMap((entry) => {
    const { name } = entry;
    if (name.startsWith(".") || name === "node_modules") return [];
    if (entry.isDirectory()) return liquidFiles(join(folder, name), `${prefix}${name}/`);
    const isTemplate = /\.liquid$/i.test(name) && statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
    return isTemplate ? prefix + name : [];
  });
  return paths.sort();
}

/** The same, for a command that needs some. */
export function templateFiles(folder: string): string[] {
  const templates = liquidFiles(requireFolder(folder));
  if (templates.length === 0) throw new UsageError(`There are no .liquid files in ${folder}`);
  return templates;
}

/** To the file that `--out` names, or else to stdout. */
export function writeOutput(file: string | undefined, text: string): void {
  if (file === undefined || file === STDIN) process.stdout.write(text);
  else writeWhole(file, text);
}

/** Writes beside the file and then renames, so that a reader finds the old content or the new, and never a part. */
export function writeWhole(file: string, text: string | Uint8Array): void {
  attempt("write", file, () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile()) return writeFileSync(file, text);
    const input = inputAt(file);
    if (input !== undefined) throw new UsageError(`Cannot write ${file}: that would overwrite the input ${input}`);
    const target = existing ? realpathSync(file) : file;
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, text, { flush: true });
      if (existing) chmodSync(draft, existing.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function attempt<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // Node's message is "CODE: what happened, call 'path'".
    throw code ? new UsageError(`Cannot ${verb} ${path}: ${/^\w+: ([^,]+)/.exec(message)?.[1] ?? message}`) : error;
  }
}
