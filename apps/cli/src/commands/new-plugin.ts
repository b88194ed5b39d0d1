import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFolder, requireFolder, writeWhole } from "../files.js";
import { importFrom } from "../flavor/modules.js";
import { UsageError } from "../report.js";
import { VERSION } from "../version.js";

/** Such a name needs no quoting in JavaScript, JSON, Markdown or a shell, and is one folder. */
const PACKAGE_NAME = /^(?:@[a-z\d][a-z\d._-]*\/)?([a-z\d][a-z\d._-]*)$/;
const LONGEST_NAME = 214;

export async function newPlugin(name: string): Promise<void> {
  const folder = PACKAGE_NAME.exec(name)?.[1];
  if (!folder || name.length > LONGEST_NAME || isBuiltin(name) || folder === "node_modules")
    throw new UsageError(`'${name}' cannot name an npm package. Use a name such as decant-tea or @scope/decant-tea.`);
  if (existsSync(folder) && readdirSync(requireFolder(folder)).length > 0)
    throw new UsageError(`The folder ${folder} exists and is not empty`);

  const template = fileURLToPath(new URL("templates/plugin/", import.meta.resolve("#manifest")));
  for (const file of readdirSync(template, { recursive: true, encoding: "utf8" })) {
    if (isFolder(join(template, file))) continue;
    const text = readFileSync(join(template, file), "utf8").replaceAll("PLUGIN_NAME", name);
    // npm leaves a file called .gitignore out of the CLI's package.
    writeWhole(join(folder, file === "gitignore" ? ".gitignore" : file), text);
  }
  writeWhole(join(folder, "package.json"), `${JSON.stringify(manifest(name), null, 2)}\n`);
  // With its grammar built, the plugin loads before anything is installed.
  const build = pathToFileURL(join(folder, "scripts/build.js"));
  await importFrom(build.href, build, "the plugin's build script");

  console.error(`Created ${folder}. Try it, and then run its tests:

  echo "{{ 'tea' | shout }}" | decant render - --plugin ./${folder}
  cd ${folder} && npm install && npm test`);
}

function manifest(name: string): object {
  const range = `^${VERSION}`;
  return {
    name,
    version: "0.1.0",
    description: "A plugin for the Decant Liquid engine",
    keywords: ["decant-plugin", "liquid"],
    type: "module",
    sideEffects: false,
    engines: { node: ">=20" },
    exports: { ".": { types: "./src/index.d.ts", default: "./src/index.js" } },
    files: ["src", "suites"],
    scripts: { build: "node scripts/build.js", prepare: "npm run build", test: "npm run build && node --test" },
    peerDependencies: { "@decant/core": range },
    devDependencies: { "@decant/conformance": range, "@decant/core": range, "@decant/liquid": range },
  };
}
