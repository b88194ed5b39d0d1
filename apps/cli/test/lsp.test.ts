import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { Editor } from "../../../packages/language-server/test/editor.js";
import { folderWith, main } from "./support.js";

function launch(folder: string, root = folder, ...flags: string[]) {
  const server = spawn(process.execPath, [main, "lsp", "--stdio", ...flags], { cwd: folder });
  onTestFinished(() => void server.kill());
  const editor = new Editor(createProtocolConnection(server.stdout, server.stdin), pathToFileURL(root).href);
  return { server, editor };
}

const PLUGIN = `import { defineFilter } from "@decant/core";
console.log("This must not reach the editor");
const steep = defineFilter({
  name: "steep",
  description: "Leaves the tea in the water.",
  input: "string",
  parameters: [{ name: "minutes", type: "integer", description: "How long." }],
  returns: "string",
  apply: (tea) => tea,
});
export default { name: "tea", filters: [steep] };`;

test("a plugin's filter is completed, documented and checked over stdio, after text that is not ASCII", async () => {
  const folder = folderWith({
    "thé vert/.decant-check.yml": "",
    "thé vert/decant.config.mjs": 'import tea from "./tea.mjs"; export default { plugins: [tea] };',
    "thé vert/tea.mjs": PLUGIN,
    "thé vert/partials/théière.liquid": "",
  });
  const { server, editor } = launch(folder, join(folder, "thé vert"));
  await editor.start();
  const before = "Thé 🍵 茶 {{ '🍵' | ";

  expect(await editor.accept("a.liquid", `${before}st¦`, "steep")).toBe(`${before}steep`);
  const documentation = await editor.hover("a.liquid", `${before}ste¦ep: 3 }}`);
  expect(documentation).toContain("Leaves the tea in the water.");
  expect(documentation).toContain("`minutes` (integer): How long.");
  expect(await editor.check("a.liquid", `${before}steep }}`)).toEqual([`0:${before.length} FilterArity`]);
  expect(await editor.type("a.liquid", 0, before.length + 5, ": 3")).toEqual([]);
  expect(await editor.actions("a.liquid", `${before}ste¦p: 3 }}`)).toMatchObject({
    "Change to 'steep'": `${before}steep: 3 }}`,
  });
  expect(await editor.definition("a.liquid", "🍵 {% render 'thé¦ière' %}{% if")).toBe("partials/théière.liquid:0:0");

  await editor.connection.sendRequest("shutdown");
  await editor.connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("it follows the files on disk, and recovers from a faulty configuration", async () => {
  const folder = folderWith({ ".decant-check.yml": "MissingPartial:\n  severity: fatal" });
  const { editor } = launch(folder);
  const watching = new Promise((resolve) => editor.connection.onRequest("client/registerCapability", resolve));
  await editor.start({ workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });
  expect(await watching).toMatchObject({ registrations: [{ method: "workspace/didChangeWatchedFiles" }] });
  const write = (path: string, text: string) => {
    writeFileSync(join(folder, path), text);
    const changes = [{ uri: editor.uri(path), type: 2 }];
    editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    return editor.diagnostics("a.liquid");
  };

  expect(await editor.check("a.liquid", "{% render 'b' %}")).toEqual([]);
  expect(editor.messages).toEqual([expect.stringContaining(".decant-check.yml:2:3: Unknown severity 'fatal'")]);
  expect(await write(".decant-check.yml", "")).toEqual(["0:10 MissingPartial"]);
  expect(await write("b.liquid", "")).toEqual([]);
});

test("plain Liquid without a configuration belongs to the editor's folder, and a save shows new files", async () => {
  const folder = folderWith({ "pages/a.liquid": "", "partials/b.liquid": "" });
  const editor = await launch(folderWith({}), folder).editor.start();
  expect(await editor.check("pages/a.liquid", "{% render 'b' %}{% render 'c' %}")).toEqual(["0:26 MissingPartial"]);
  writeFileSync(join(folder, "partials/c.liquid"), "");
  editor.connection.sendNotification("textDocument/didSave", { textDocument: { uri: editor.uri("pages/a.liquid") } });
  expect(await editor.diagnostics("pages/a.liquid")).toEqual([]);
});

test("it ends when the editor goes away", async () => {
  const { server, editor } = launch(folderWith({}));
  await editor.start();
  server.stdin.end();
  expect(await once(server, "exit")).toEqual([1, null]);
});

test("with --flavor, the editor's folder is a project whatever it holds", async () => {
  const folder = folderWith({});
  const editor = await launch(folder, folder, "--flavor", "jekyll").editor.start();
  expect(await editor.check("a.md", "---\n---\n{{ 1 | nope }}")).toEqual(["2:7 UnknownFilter"]);
});
