import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { onTestFinished } from "vitest";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Builds a folder that holds an index.html, with the playground's settings. */
export async function buildPage(root: URL) {
  const outDir = await mkdtemp(join(tmpdir(), "decant-playground-"));
  const configFile = fileURLToPath(new URL("../vite.config.js", import.meta.url));
  await build({ root: fileURLToPath(root), configFile, logLevel: "error", build: { outDir } });
  return { folder: outDir, remove: () => rm(outDir, { recursive: true }) };
}

/** Serves a built page under a sub-path, until the test ends. */
export async function servePage(folder: string, headers = {}) {
  const base = "/some/sub-path/";
  const origin = await listen(
    createServer(async (request, response) => {
      const { pathname } = new URL(request.url, "http://localhost");
      const name = pathname.slice(base.length) || "index.html";
      const body = pathname.startsWith(base) && (await readFile(join(folder, name)).catch(() => undefined));
      if (body) response.writeHead(200, { "content-type": TYPES[extname(name)], ...headers }).end(body);
      else response.writeHead(404).end();
    }),
  );
  return origin + base;
}

/** Another host, which counts even the connections that ask for nothing. */
export async function otherHost() {
  const server = createServer((_request, response) => response.end());
  const host = { origin: await listen(server), connections: 0 };
  server.on("connection", () => host.connections++);
  return host;
}

async function listen(server) {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
