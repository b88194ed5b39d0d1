// Validates each src/NAME.ohm and writes its rules to src/NAME.ohm.js, so that users never load ohm-js.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { ohmRules } from "@decant/core/ohm";

const source = new URL("../src/", import.meta.url);

for (const file of readdirSync(source).filter((name) => name.endsWith(".ohm"))) {
  const rules = ohmRules(readFileSync(new URL(file, source), "utf8"));
  const code = `export const rules = JSON.parse(${JSON.stringify(JSON.stringify(rules))});\n`;
  writeFileSync(new URL(`${file}.js`, source), code);
}
