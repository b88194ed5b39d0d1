import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import * as ohm from "ohm-js";
import { build } from "rolldown";

const coreSource = fileURLToPath(new URL("../../packages/core/src/", import.meta.url));

/** Validates each `name.ohm` under the folder with ohm-js, and writes its rules to `name.ohm.ts`. */
export async function writeRuleTables(folder) {
  const files = grammarFiles(folder);
  if (files.length === 0) return;

  const { ruleTable } = await importFromSource(join(coreSource, "ohm/rule-table.ts"));
  const sources = new Map([...grammarFiles(coreSource), ...files].map(readGrammar));
  const isCore = relative(folder, coreSource) === "";

  for (const file of files) {
    const [name, { source }] = readGrammar(file);
    const table = ruleTable(load(name, sources), source);
    const typeSource = isCore
      ? `${relative(join(file, ".."), join(folder, "grammar")).replaceAll(sep, "/") || "."}/table.js`
      : "@decant/core";
    // JSON.parse reads a large literal faster than the JavaScript parser does.
    writeFileSync(
      `${file}.ts`,
      `import type { RuleTable } from "${typeSource}";\n\n` +
        `export const rules: RuleTable = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(table))});\n`,
    );
  }
}

function grammarFiles(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ohm"))
    .map((file) => join(folder, file));
}

function readGrammar(file) {
  const source = readFileSync(file, "utf8");
  const header = /^(\w+)\s*(?:<:\s*(\w+)\s*)?\{/m.exec(source);
  if (!header) throw new Error(`${file} holds no grammar`);
  return [header[1], { source, parent: header[2] }];
}

function load(name, sources) {
  if (!sources.has(name)) throw new Error(`No .ohm file defines the grammar ${name}`);
  const { source, parent } = sources.get(name);
  return ohm.grammar(source, parent ? { [parent]: load(parent, sources) } : {});
}

/** Core needs its own tables before it can be built, so the converter is taken from its source. */
async function importFromSource(file) {
  const { output } = await build({ input: file, write: false });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}
