// Compares a site that Decant built with the one that Jekyll built: node compare.js JEKYLL_OUT DECANT_OUT
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "parse5";

const INLINE = new Set(
  "a abbr b cite code del em i img input ins kbd label mark q s small span strong sub sup time u".split(" "),
);

/** One line for each node. Whitespace between blocks, the generator and the spans inside code are left out. */
export function outline(html) {
  const lines = [];
  const walk = (node, keepsSpace) => {
    const children = (node.content ?? node).childNodes ?? [];
    const isBlock = (other) =>
      other ? other.nodeName !== "#text" && !INLINE.has(other.nodeName) : !INLINE.has(node.nodeName);
    for (const [index, child] of children.entries()) {
      const attributes = (child.attrs ?? [])
        .map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`)
        .sort()
        .join("");
      if (child.nodeName === "#text") {
        let text = keepsSpace ? child.value : child.value.replace(/[\t-\r ]+/g, " ");
        if (!keepsSpace && isBlock(children[index - 1])) text = text.trimStart();
        if (!keepsSpace && isBlock(children[index + 1])) text = text.trimEnd();
        if (text !== "") lines.push(text);
      } else if (child.nodeName === "#comment") lines.push(`<!--${child.data.replace(/\s+/g, " ")}-->`);
      else if (!attributes.includes('name="generator"')) {
        lines.push(`<${child.nodeName}${attributes}>`);
        if (child.nodeName === "code" && (keepsSpace || attributes.includes("highlight"))) lines.push(textOf(child));
        else walk(child, keepsSpace || ["pre", "textarea"].includes(child.nodeName));
        lines.push(`</${child.nodeName}>`);
      }
    }
  };
  walk(parse(html), false);
  return lines;
}

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join("");

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

/** HTML is compared as HTML, also inside a feed, and other files by their bytes. What Sass writes is not compared. */
function linesOf(folder, path) {
  const bytes = readFileSync(join(folder, path));
  // Jekyll keeps the CR of a source with CRLF.
  const text = /\.(?:html?|xml|json|txt|js)$/.test(path)
    ? bytes.toString().replaceAll("\r", "")
    : bytes.toString("latin1");
  if (/\.html?$/.test(path)) return outline(text);
  if (!path.endsWith(".xml")) return text.split("\n");
  const markup = /<!\[CDATA\[(.*?)\]\]>|(?<=>)\s*(&lt;[^<]*)/s;
  return text.split(markup).flatMap((part = "", index) => {
    if (index % 3 === 0) return part.split(/(?=<)/);
    return outline(index % 3 === 1 ? part : textOf(parse(part)));
  });
}

/** `{ files, differences }`, with the first difference of each file. */
export function compareSites(expected, actual) {
  const [theirs, ours] = [expected, actual].map((folder) => new Set(filesIn(folder)));
  const differences = [...ours].filter((path) => !theirs.has(path)).map((path) => `${path}: only Decant has it`);
  for (const path of theirs) {
    if (!ours.has(path)) differences.push(`${path}: only Jekyll has it`);
    if (!ours.has(path) || path.endsWith(".css.map") || theirs.has(`${path}.map`)) continue;
    const [left, right] = [expected, actual].map((folder) => linesOf(folder, path));
    const at = [...left, ""].findIndex((line, index) => line !== (right[index] ?? ""));
    if (at === -1) continue;
    const [wanted = "", found = ""] = [left[at], right[at]];
    const from = Math.max(0, `${wanted}\0`.split("").findIndex((character, index) => character !== found[index]) - 60);
    differences.push(
      `${path}:\n  Jekyll  ${wanted.slice(from, from + 200)}\n  Decant  ${found.slice(from, from + 200)}`,
    );
  }
  return { files: theirs.size, differences };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { files, differences } = compareSites(process.argv[2], process.argv[3]);
  console.log([...differences, `${files} files, ${differences.length} differ`].join("\n"));
  process.exitCode = differences.length > 0 ? 1 : 0;
}
