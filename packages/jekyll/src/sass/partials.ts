import type * as Sass from "sass";

/**
 * Reads partials from the disk as Sass would, but for those whose rewritten text is given by URL.
 * There is none where the runtime does not lend Node's modules.
 */
export function partialImporter(
  loadPaths: readonly string[],
  rewritten: ReadonlyMap<string, string>,
): Sass.Importer<"sync"> | undefined {
  const node = globalThis.process;
  if (!node?.getBuiltinModule) return undefined;
  const { readFileSync, statSync } = node.getBuiltinModule("node:fs");
  const { pathToFileURL } = node.getBuiltinModule("node:url");
  return {
    canonicalize(name) {
      const places = name.startsWith("file:")
        ? [name]
        : loadPaths.map((path) => new URL(name, pathToFileURL(`${path}/`)).href);
      const files = places.filter((place) => place.startsWith("file:")).flatMap(filesFor);
      return files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile()) ?? null;
    },
    load: (url) => ({
      contents: rewritten.get(url.href) ?? readFileSync(url, "utf8"),
      syntax: url.href.endsWith(".sass") ? "indented" : url.href.endsWith(".css") ? "css" : "scss",
      sourceMapUrl: url,
    }),
  };
}

function filesFor(place: string): URL[] {
  const names = /\.(?:s[ac]|c)ss$/.test(place)
    ? [place]
    : [place, `${place}/index`].flatMap((stem) => ["sass", "scss", "css"].map((type) => `${stem}.${type}`));
  return names.flatMap((name) => [name, name.replace(/[^/]*$/, "_$&")]).map((name) => new URL(name));
}
