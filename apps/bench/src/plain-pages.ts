// Two of the project's pages in plain JavaScript, with no template engine. They trust
// their data, have no limits and report no positions, so they show what no engine can much improve on.
import { decantTasks, liquidjsTasks } from "./engines.js";
import { measure } from "./timing.js";
import { ownWorkloads } from "./workloads.js";

export interface PlainPage {
  readonly name: string;
  /** Microseconds. */
  readonly javascript: number;
  readonly decant: number;
  readonly liquidjs: number;
}

interface Row {
  readonly id: number;
  readonly name: string;
  readonly city: string;
  readonly score: number;
  readonly active: boolean;
}

interface Item {
  readonly title: string;
  readonly url: string;
  readonly kind: string;
  readonly children?: readonly Item[];
}

const PAGES: Readonly<Record<string, (data: never) => string>> = { table, navigation };

export async function plainPages(milliseconds: number): Promise<PlainPage[]> {
  const results: PlainPage[] = [];
  for (const workload of ownWorkloads()) {
    const { name, plainData, result } = workload;
    const page = PAGES[name];
    if (!page) continue;
    const tasks = {
      javascript: { run: () => page(plainData as never) },
      decant: decantTasks(workload).compiled,
      liquidjs: liquidjsTasks(workload).compiled,
    };
    if (tasks.javascript.run() !== result) throw new Error(`The JavaScript for ${name} prints something else`);
    const times = await measure(new Map(Object.entries(tasks)), milliseconds);
    results.push({ name, ...(Object.fromEntries(times) as Omit<PlainPage, "name">) });
  }
  return results;
}

function table({ rows }: { readonly rows: readonly Row[] }): string {
  let html = "<table>";
  for (const { id, name, city, score, active } of rows) {
    html += active ? '\n  <tr class="active"><td>' : "\n  <tr><td>";
    html += `${id}</td><td>${escapeHtml(name)}</td><td>${city}</td><td>${score}</td></tr>`;
  }
  return `${html}\n</table>\n`;
}

function navigation({ menu, current }: { readonly menu: readonly Item[]; readonly current: string }): string {
  return `<nav>${list(menu, 1, current)}</nav>\n`;
}

function list(items: readonly Item[], depth: number, current: string): string {
  let html = `<ul class="level-${depth}">`;
  for (const item of items) {
    html += item.url === current ? '<li aria-current="page"><a href="' : '<li><a href="';
    html += `${item.url}">${escapeHtml(label(item))}</a>`;
    if (item.children?.length) html += list(item.children, depth + 1, current);
    html += "</li>";
  }
  return `${html}</ul>\n`;
}

function label({ title, kind, children }: Item): string {
  if (kind === "folder") return `${title} (${children?.length ?? ""})`;
  return kind === "link" || kind === "mail" ? `${title} ↗` : title;
}

const SPECIAL = /["&'<>]/;
const ENTITIES: Readonly<Record<string, string>> = {
  '"': "&quot;",
  "&": "&amp;",
  "'": "&#39;",
  "<": "&lt;",
  ">": "&gt;",
};

/** A loop, since `replace` with a callback would make these pages slower than they need to be. */
function escapeHtml(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let escaped = "";
  let copied = 0;
  for (let at = text.search(SPECIAL); at < text.length; at++) {
    const entity = text.charCodeAt(at) < 63 && text[at] !== " " ? ENTITIES[text[at] as string] : undefined;
    if (entity === undefined) continue;
    escaped += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return escaped + text.slice(copied);
}
