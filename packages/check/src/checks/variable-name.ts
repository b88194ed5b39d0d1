import type { Name } from "@decant/core";
import { defineCheck } from "../check.js";
import { variablesOf } from "../liquid/variables.js";

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const FORMATS = {
  snake_case: { pattern: /^[^\p{Lu}-]*$/u, join: (words: string[]) => words.join("_") },
  "kebab-case": { pattern: /^[^\p{Lu}_]*$/u, join: (words: string[]) => words.join("-") },
  camelCase: {
    pattern: /^(?!\p{Lu})[^_-]*$/u,
    join: (words: string[]) => words.map((word, index) => (index ? capital(word) : word)).join(""),
  },
  PascalCase: { pattern: /^(?!\p{Ll})[^_-]*$/u, join: (words: string[]) => words.map(capital).join("") },
};

export const variableName = defineCheck({
  name: "VariableName",
  description: "An assigned variable whose name is not in the chosen format.",
  severity: "warning",
  types: ["liquid"],
  options: { format: "snake_case" as keyof typeof FORMATS },
  choices: { format: Object.keys(FORMATS) },
  run({ file, options, report }) {
    const { pattern, join } = FORMATS[options.format];
    const { assignments, uses, defined, read } = variablesOf(file);
    // No format says how to set off a digit.
    const faulty = assignments.filter(
      ({ name }) => !pattern.test(stemOf(name.value).replace(/[-_]?(\d+)[-_]?/g, "$1")),
    );
    const places = new Map(faulty.map(({ name }): [string, Name[]] => [name.value, []]));
    for (const { name } of [...faulty, ...uses.filter((use) => !use.isBound)]) places.get(name.value)?.push(name);
    for (const [name, spans] of places) {
      const better = name.replace(stemOf(name), (stem) => join(wordsOf(stem)));
      const edits = spans.map(({ start, end }) => ({
        start,
        end,
        text: file.text.slice(start, end).replace(name, better),
      }));
      // No fix, since other files may share the variable.
      const suggestions =
        defined.has(better) || read.has(better) ? [] : [{ message: `Rename to '${better}' in this file`, edits }];
      report(spans[0] as Name, `The variable '${name}' is not in ${options.format}. Use '${better}'.`, { suggestions });
    }
  },
});

function stemOf(name: string): string {
  return name.replace(/^_+/, "");
}

function wordsOf(name: string): string[] {
  return name
    .split(/[-_]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}
