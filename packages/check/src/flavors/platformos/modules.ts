// The modules that a project says it depends on, which need not be in its folder.
import { readJson } from "../../data/json.js";
import { entriesOf, valueAt } from "../../data/tree.js";
import type { Files } from "../../project/files.js";
import { settingsText } from "../settings.js";

export const MANIFEST: RegExp = /^(?:app\/|modules\/[^/]+\/)?(?:pos-modules?(?:\.lock)?|template-values)\.json$/;

export function declaredModules(files: Files): Set<string> {
  const manifests = [...files.paths].filter((path) => MANIFEST.test(path));
  const listed = manifests.flatMap((path) => {
    const { root } = readJson(settingsText(files, path) ?? "", "lenient");
    const lists = ["modules", "dependencies", "devDependencies"].map((key) => valueAt(root, key));
    return lists.flatMap(entriesOf).map(({ key }) => key);
  });
  // `decant test` brings the assertions of the module `tests` itself.
  return new Set([...listed, "tests"]);
}

export function moduleOf(name: string): string | undefined {
  return /^modules\/([^/]+)\//.exec(name)?.[1];
}
