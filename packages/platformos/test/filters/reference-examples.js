// Runs the `=>` examples of platformOS's public filter reference, and compares each result by value.
//
//   node packages/platformos/test/filters/reference-examples.js PATH/TO/filters.json [--all]
//
// The file is packages/platformos-check-docs-updater/data/filters.json of Platform-OS/platformos-tools.
// It prints each example that does not agree, or with `--all` every one.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { environment } from "@decant/core";
import { platformos } from "@decant/platformos";

const { positionals, values: flags } = parseArgs({ allowPositionals: true, options: { all: { type: "boolean" } } });
if (positionals.length !== 1) {
  console.error("Usage: node reference-examples.js PATH/TO/filters.json [--all]");
  process.exit(2);
}

/** The moment from which the reference says that its relative times count. */
const NOW = new Date("2017-04-15T15:21:00Z");
const env = environment()
  .use(platformos())
  .options({ now: () => NOW, strictFilters: true, errorMode: "strict" })
  .build();

const CLAIM =
  /(?:(?<output>\{\{(?:(?!\}\}).)*\}\})|^(?<variable>\w+)|(?<tag>%\}))\s*(?:# )?=>\s*(?<expected>[[{]\n[\s\S]*?\n[\]}]|.*)/gm;

/** Each claim that something gives a value, with the example's text before it. */
function* claimsOf(example) {
  let setup = "";
  let copied = 0;
  for (const { 0: whole, index, groups } of example.matchAll(CLAIM)) {
    setup += example.slice(copied, index) + (groups.tag ?? "");
    copied = index + whole.length;
    const variable = groups.tag ? /assign (\w+).*$/.exec(setup)?.[1] : groups.variable;
    const output = groups.output ?? (variable ? `{{ ${variable} }}` : "");
    const tag = groups.tag && !variable ? setup : "";
    yield { setup: tag ? "" : setup, source: tag || output, expected: groups.expected.trim() };
  }
}

/** The values that the text may spell: JSON, the notation of Ruby or JavaScript, or text with or without quotes. */
function readings(written) {
  const text = written.replace(/ # .*/, "");
  const unquoted = text.replace(/^(["'])(.*)\1$/s, "$2");
  const asJson = text
    .replace(/'([^']*)'/g, '"$1"')
    .replaceAll(" =>", ":")
    .replace(/([{,] )(\w+):/g, '$1"$2":');
  const parsed = [text, asJson, unquoted].flatMap((candidate) => {
    try {
      return [JSON.parse(candidate)];
    } catch {
      return [];
    }
  });
  // Most times in the reference lack their zone.
  return [...parsed, text, unquoted, ...(/^[\d-]{10} [\d:]{8}$/.test(text) ? [`${text} UTC`] : [])];
}

async function check({ setup, source, expected }, data) {
  const run = async (tail) => {
    const output = await env.parse(`${setup}\0${tail}`).render(structuredClone(data));
    return output.slice(output.indexOf("\0") + 1);
  };
  try {
    const printed = await run(source);
    const value = source.startsWith("{{") ? JSON.parse(await run(source.replace(/\}\}$/, "| json }}"))) : printed;
    const agrees = readings(expected).some((reading) =>
      [value, printed.trim()].some((ours) => isDeepStrictEqual(ours, reading)),
    );
    return { agrees, actual: printed };
  } catch (error) {
    return { agrees: false, actual: `error: ${error.reason ?? error.message}` };
  }
}

const seen = new Set();
let [agreeing, total] = [0, 0];
for (const { name, examples } of JSON.parse(readFileSync(positionals[0], "utf8"))) {
  // A claim about a variable that no markup assigns says what the filter's examples start from.
  const data = {};
  let earlier = "";
  for (const { raw_liquid: example } of examples) {
    // An alias repeats the examples of its filter.
    if (seen.has(example)) continue;
    seen.add(example);
    for (const claim of claimsOf(example)) {
      const variable = /^\{\{ (\w+) \}\}$/.exec(claim.source)?.[1];
      if (variable && !claim.setup.includes(variable) && !(variable in data)) {
        data[variable] = readings(claim.expected)[0];
        continue;
      }
      const { agrees, actual } = await check({ ...claim, setup: claim.setup.trim() ? claim.setup : earlier }, data);
      earlier = claim.setup.trim() ? claim.setup : earlier;
      total++;
      if (agrees) agreeing++;
      if (agrees && !flags.all) continue;
      const brief = (text) => JSON.stringify(text).slice(0, 200);
      console.log(`${agrees ? "agrees" : "differs"}: ${name}: ${brief(claim.source)}`);
      console.log(`  reference: ${brief(claim.expected)}\n  ours:      ${brief(actual)}`);
    }
  }
}
console.log(`${agreeing} of ${total} examples agree`);
