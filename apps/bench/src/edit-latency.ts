import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  type Diagnostic,
  PublishDiagnosticsNotification,
} from "vscode-languageserver-protocol/node";
import { median } from "./timing.js";

/** Milliseconds, as the editor sees them. */
export interface Latency {
  readonly name: string;
  readonly median: number;
  readonly slowest: number;
}

const SIZE = 50_000;
const SNIPPETS = 200;
const EDITS = 50;
const EDITED = "sections/main.liquid";

/** Types in a section of a generated theme, through `decant lsp`, and waits for each answer. */
export async function editLatencies(): Promise<Latency[]> {
  const folder = mkdtempSync(join(tmpdir(), "decant-bench-"));
  const text = writeTheme(folder);
  const cli = createRequire(import.meta.url).resolve("@decant/cli/dist/main.js");
  const opening = performance.now();
  const server = spawn(process.execPath, [cli, "lsp"], { cwd: folder, stdio: ["pipe", "pipe", "inherit"] });
  try {
    const editor = createProtocolConnection(server.stdout, server.stdin);
    const uri = pathToFileURL(join(folder, EDITED)).href;
    const answerTo = (method: string, parameters: object): Promise<Diagnostic[]> =>
      new Promise((resolve, reject) => {
        editor.onNotification(PublishDiagnosticsNotification.type, ({ diagnostics }) => resolve(diagnostics));
        editor.onClose(() => reject(new Error("The server has ended")));
        editor.sendNotification(method, parameters);
      });
    editor.listen();
    await editor.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
    await answerTo("textDocument/didOpen", { textDocument: { uri, languageId: "liquid", version: 0, text } });
    const first = performance.now() - opening;

    const position = { line: 0, character: "{{ shop.name | upcase".length };
    const [edits, completions]: [number[], number[]] = [[], []];
    for (let version = 1; version <= EDITS; version++) {
      const typo = version % 2;
      const range = { start: position, end: { ...position, character: position.character + 1 - typo } };
      const contentChanges = [{ range, text: "x".repeat(typo) }];
      let start = performance.now();
      const diagnostics = await answerTo("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
      edits.push(performance.now() - start);
      if (diagnostics.length !== typo)
        throw new Error(`Expected ${typo} offenses, and got ${JSON.stringify(diagnostics[0])}`);
      start = performance.now();
      const items = await editor.sendRequest<unknown[]>("textDocument/completion", { textDocument: { uri }, position });
      completions.push(performance.now() - start);
      if (items.length === 0) throw new Error("Nothing was completed");
    }
    const samples = { "Start to first diagnostics": [first], "Edit to diagnostics": edits, Completion: completions };
    return Object.entries(samples).map(([name, times]) => ({
      name,
      median: median(times),
      slowest: Math.max(...times),
    }));
  } finally {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives the text of the section that is edited. */
function writeTheme(folder: string): string {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write("layout/theme.liquid", "{{ content_for_layout }}");
  write("locales/en.default.json", JSON.stringify({ product: { sale: "On sale" } }));
  for (let index = 0; index < SNIPPETS; index++) {
    const doc = "{% doc %}\n@param {string} label\n{% enddoc %}\n";
    write(`snippets/badge-${index}.liquid`, doc + '<span class="badge">{{ label | escape }}</span>\n'.repeat(40));
  }
  let text = "{{ shop.name | upcase }}\n";
  for (let index = 0; text.length < SIZE; index++) text += productList(index);
  write(EDITED, text);
  return text;
}

function productList(index: number): string {
  return `{%- assign heading_${index} = collection.title | append: ' ${index}' | escape -%}
<section class="products products--{{ section.id }}" aria-label="{{ heading_${index} }}">
  {%- for item in collection.products limit: 8 -%}
    {% if item.available %}<a href="{{ item.url }}" class="product__link">{% endif %}
      <img src="{{ item.featured_image | image_url: width: 400 }}" width="400" height="300" alt="">
      <h3 class="product__title">{{ item.title | truncate: 40 }}</h3>
      {%- if item.compare_at_price > item.price -%}
        <s>{{ item.compare_at_price | money }}</s> {{ 'product.sale' | t }}
      {%- endif -%}
      {% render 'badge-${index % SNIPPETS}', label: item.vendor %}
    {% if item.available %}</a>{% endif %}
  {%- endfor -%}
</section>
`;
}
