export enum LookupType {
  Root = "root",
  Partials = "partials",
  Layouts = "layouts",
}

/** Without `contains` and `containsSync`, a template can name any file that `resolve` leads to. */
export interface FS {
  exists(path: string): Promise<boolean> | boolean;
  existsSync(path: string): boolean;
  readFile(path: string): Promise<string> | string;
  readFileSync(path: string): string;
  resolve(folder: string, file: string, extension: string): string;
  contains?(root: string, path: string): Promise<boolean> | boolean;
  containsSync?(root: string, path: string): boolean;
  sep?: string;
  dirname?(path: string): string;
  /** One more path to try, after all the folders. */
  fallback?(file: string): string | undefined;
}

export function memoryFileSystem(templates: Readonly<Record<string, string>>): FS {
  const exists = (path: string): boolean => Object.hasOwn(templates, path) && typeof templates[path] === "string";
  const read = (path: string): string => templates[path] as string;
  return {
    exists,
    existsSync: exists,
    readFile: read,
    readFileSync: read,
    sep: "/",
    dirname: (path) => path.slice(0, Math.max(0, path.lastIndexOf("/"))) || (path.startsWith("/") ? "/" : ""),
    resolve(folder, file, extension) {
      if (folder === ".") return file + extension;
      const segments: string[] = [];
      for (const segment of `${folder}/${file}${extension}`.split("/")) {
        if (segment === "..") segments.pop();
        else if (segment !== "." && segment !== "") segments.push(segment);
      }
      return (folder.startsWith("/") ? "/" : "") + segments.join("/");
    },
  };
}

function refuse(): never {
  throw new Error("There is no file system outside Node. Set the option 'templates' or 'fs'");
}

export const noFileSystem: FS = {
  exists: refuse,
  existsSync: refuse,
  readFile: refuse,
  readFileSync: refuse,
  resolve: refuse,
};
