import type { CheckContext, Edit } from "../check.js";
import type { CustomCheck } from "./definition.js";
import type { CustomNode } from "./nodes.js";
import { defaultTranslations } from "./translations.js";

interface Corrector {
  readonly source: string;
  insert(index: number, text: string): void;
  replace(start: number, end: number, text: string): void;
  remove(start: number, end: number): void;
}

type Fixer = (corrector: Corrector) => void;

interface Problem {
  readonly message: string;
  readonly startIndex: number;
  readonly endIndex?: number;
  readonly fix?: Fixer;
  readonly suggest?: readonly { readonly message: string; readonly fix: Fixer }[];
}

/** What `create` is given. It sees the project as the linter does, with an editor's unsaved changes. */
export function customContext(
  { meta }: CustomCheck,
  { file, project, options, report }: CheckContext,
  root: string,
  ast: CustomNode | Error,
) {
  const base = root.endsWith("/") ? root : `${root}/`;
  const toUri = (path: string): string => new URL(path.replace(/[%#?:]/g, encodeURIComponent), base).href;
  const toRelativePath = (uri: string): string =>
    uri.startsWith(base) ? decodeURIComponent(uri.slice(base.length)) : uri;
  const defaults = Object.entries(meta.schema ?? {}).map(([name, option]) => [name, option?.options?.defaultValue]);
  return {
    file: { uri: toUri(file.path), type: meta.type, source: file.text, ast },
    settings: { ...Object.fromEntries(defaults), ...options },
    config: { rootUri: base.slice(0, -1) },
    toUri,
    toRelativePath,
    fileExists: async (uri: string): Promise<boolean> => project.paths.has(toRelativePath(uri)),
    getDefaultTranslations: async (): Promise<object> => project.derive(defaultTranslations),
    fs: {
      async readFile(uri: string): Promise<string> {
        const found = project.read(toRelativePath(uri)) ?? new Error(`The project has no file ${uri}`);
        if (found instanceof Error) throw found;
        return found.text;
      },
    },
    report({ message, startIndex: start, endIndex: end = start, fix, suggest }: Problem): void {
      if (typeof message !== "string" || !Number.isInteger(start) || !Number.isInteger(end))
        throw new TypeError("context.report needs a message, a startIndex and an endIndex");
      report({ start, end }, message, {
        fix: fix && editsOf(fix, file.text),
        suggestions: suggest?.map(({ message, fix }) => ({ message, edits: editsOf(fix, file.text) })),
      });
    },
  };
}

function editsOf(fix: Fixer, source: string): Edit[] {
  const edits: Edit[] = [];
  const replace = (start: number, end: number, text: string): void => {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > source.length)
      throw new RangeError(`A fix cannot change ${start} to ${end} in a text of ${source.length} characters`);
    if (typeof text !== "string") throw new TypeError("The text of a fix must be a string");
    edits.push({ start, end, text });
  };
  fix({
    source,
    replace,
    insert: (index, text) => replace(index, index, text),
    remove: (start, end) => replace(start, end, ""),
  });
  return edits;
}
