// Writes docs/reference from the declarations of tags, filters, operators and checks. `--check` only compares.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createLinter } from "../packages/check/dist/index.js";
import { extended } from "../packages/extended/dist/index.js";
import { jekyll } from "../packages/jekyll/dist/index.js";
import { environment, standard } from "../packages/liquid/dist/index.js";
import { platformos } from "../packages/platformos/dist/index.js";
import { shopify } from "../packages/shopify/dist/index.js";

const PAGES = [
  {
    flavor: standard(),
    title: "The standard flavor",
    introduction: "`standard()` of `@decant/liquid` has the tags, filters and operators of Ruby Liquid.",
  },
  {
    flavor: extended(),
    base: standard(),
    title: "The extended flavor",
    introduction:
      "`extended()` of `@decant/extended` has all of [the standard flavor](standard.md), and what follows. " +
      "[Its guide](../extended.md) describes the expressions that it adds.",
  },
  {
    flavor: jekyll(),
    base: standard(),
    title: "The Jekyll flavor",
    introduction:
      "`jekyll()` of `@decant/jekyll` has [the standard flavor](standard.md), with what follows added or replaced. " +
      "[Its guide](../jekyll.md) describes building sites.",
  },
  {
    flavor: shopify(),
    base: standard(),
    title: "The Shopify flavor",
    introduction:
      "`shopify()` of `@decant/shopify` has [the standard flavor](standard.md), with what follows added or replaced. " +
      "A stand-in takes the place of what only Shopify's servers can make. [Its guide](../shopify.md) describes running themes.",
  },
  {
    flavor: platformos(),
    base: standard(),
    title: "The platformOS flavor",
    introduction:
      "`platformos()` of `@decant/platformos` has [the standard flavor](standard.md), with what follows added or replaced. " +
      "[Its guide](../platformos.md) describes running apps and their tests.",
  },
];

for (const page of PAGES) write(page.flavor.name, reference(page));
write("checks", await checksReference());

function write(name, text) {
  const path = `docs/reference/${name}.md`;
  const file = new URL(`../${path}`, import.meta.url);
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== text) {
    console.error(`${path} is out of date. Run: npm run reference`);
    process.exitCode = 1;
  }
}

function reference({ flavor, base, title, introduction }) {
  const [env, inherited] = [flavor, base].map((plugin) => plugin && environment().use(plugin).build());
  const [tags, filters, operators] = ["tags", "filters", "operators"].map((kind) =>
    [...new Set(env[kind].values())]
      .filter((definition) => inherited?.[kind].get(definition.name) !== definition)
      .sort((left, right) => (left.name < right.name ? -1 : 1)),
  );
  const blocks = [
    `# ${title}`,
    "<!-- Written by `npm run reference` from the declarations. -->",
    introduction,
    "## Tags",
    contents(tags, "tag"),
    ...tags.flatMap(describeTag),
    "## Filters",
    "A parameter in brackets may be left out. Each type has [one rule for converting values](../plugins.md#types).",
    contents(filters, "filter"),
    ...filters.flatMap(describeFilter),
    "## Operators",
    table(
      ["Operator", "Meaning"],
      operators.map(({ name, description }) => [code(name), description]),
    ),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

async function checksReference() {
  const linters = await Promise.all(PAGES.map(({ flavor }) => createLinter({ files: {}, flavor: flavor.name })));
  const uses = linters.flatMap(({ flavor, checks }) => checks.map((configured) => ({ flavor, ...configured })));
  const rows = [...new Set(uses.map(({ check }) => check.name))].sort().map((name) => {
    const own = uses.filter(({ check }) => check.name === name);
    const { description, severity, options = {} } = own[0].check;
    const flavors = own
      .filter(({ enabled }) => enabled)
      .map((use) => (use.severity === severity ? use.flavor : `${use.flavor} (${use.severity})`));
    const isEverywhere = flavors.join() === linters.map(({ flavor }) => flavor).join();
    const keys = Object.keys(options).map((key) => code(key.replace(/[A-Z]/g, "_$&").toLowerCase()));
    return [name, severity, isEverywhere ? "all" : flavors.join(", ") || "none", description, keys.join(", ")];
  });
  const blocks = [
    "# The checks",
    "<!-- Written by `npm run reference` from the declarations. -->",
    "[The guide to `decant check`](../check.md) describes how to configure them.",
    table(["Check", "Severity", "Recommended for", "Reports", "Options"], rows),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function contents(definitions, kind) {
  return definitions.map(({ name }) => `[${code(name)}](#${name.replace(/[^\w-]/g, "")}-${kind})`).join(" · ");
}

function describeTag({ name, description, usage = name, body, closer = `end${name}`, branches = {}, example }) {
  const inner = Object.entries(branches).map(([branch, syntax]) => syntax.usage ?? branch);
  const hasCloser = body && body !== "lines" && body !== "rest";
  const syntax = [usage, ...inner, ...(hasCloser ? [closer] : [])].map((markup) => `{% ${markup} %}`).join(" … ");
  return [`### ${code(name)} tag`, code(syntax), description, ...describeExample(example)];
}

function describeFilter({ name, aliases = [], description, input, parameters = [], returns, example }) {
  const rows = parameters.flatMap((parameter) => {
    const keys = (parameter.keys ?? []).map((key) => ({ ...key, name: `${key.name}:` }));
    return keys.length > 0 || parameter.type === "keywords" ? keys : [parameter];
  });
  const isOpen = parameters.some(({ type, keys }) => type === "keywords" && !keys);
  const list = [...rows.map(signatureOf), ...(isOpen ? ["[name: value]…"] : [])].join(", ");
  return [
    `### ${code(name)} filter`,
    `${code(`${input} | ${name}${list && `: ${list}`}`)} gives ${code(returns)}.`,
    aliases.length > 0 ? `${description} Also called ${aliases.map(code).join(", ")}.` : description,
    rows
      .filter((row) => row.description)
      .map((row) => `- ${code(row.name)} ${row.description}`)
      .join("\n"),
    ...describeExample(example),
  ];
}

function signatureOf(parameter) {
  const { name, type, optional, rest } = parameter;
  const fallback = "default" in parameter ? ` = ${JSON.stringify(parameter.default) ?? "nil"}` : "";
  const text = `${name} <${type}>${fallback}${rest ? "…" : ""}`;
  return optional || rest || fallback ? `[${text}]` : text;
}

function describeExample([template, output, partials = {}] = []) {
  if (template === undefined) return [];
  return [
    ...Object.entries(partials).map(([name, source]) => `With ${code(name)} as ${code(source)}:`),
    `\`\`\`liquid\n${template}\n\`\`\``,
    output === "" ? "prints nothing." : `\`\`\`text\n${output}\n\`\`\``,
  ];
}

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}

function code(text) {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}
