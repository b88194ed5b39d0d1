import { symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { launchChromium } from "./browser.js";
import { folderWith, serving } from "./support.js";

const PROJECTS = [
  ["a Jekyll site", "index.md", (text) => `---\n---\n# ${text}`, { "site/_config.yml": "" }],
  ["Liquid pages", "index.liquid", (text) => `<h1>${text}</h1>`, {}],
];

test.each(PROJECTS)(
  "Chromium reloads %s after an edit, an error and its mending",
  async (_kind, name, source, files) => {
    const folder = join(folderWith({ ...files, [`site/${name}`]: source("First") }), "site");
    const browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(await serving(folder));
    expect(await page.textContent("h1")).toBe("First");
    for (const [text, shown] of [
      ["Second", "Second"],
      ["{% nothing %}", "Unknown tag 'nothing'"],
      ["Third", "Third"],
    ]) {
      writeFileSync(join(folder, name), source(text));
      await page.locator("h1", { hasText: shown }).waitFor();
    }
  },
);

/** Sends the bytes as they are, which `fetch` would tidy. An impatient client leaves before the answer. */
function exchange(port, request, isImpatient = false) {
  return new Promise((resolve) => {
    let answer = "";
    const socket = connect(port, "127.0.0.1", () =>
      socket.write(request, "latin1", () => isImpatient && socket.resetAndDestroy()),
    );
    socket
      .on("data", (chunk) => (answer += chunk))
      .on("error", () => {})
      .on("close", () => resolve(answer));
  });
}

test.each(PROJECTS)(
  "the server of %s survives 10,000 requests, and gives none a file from outside",
  async (_kind, name, source, files) => {
    const root = folderWith({
      ...files,
      [`site/${name}`]: source("Home"),
      "site/big.bin": "x".repeat(300_000),
      "site/.env": "SECRET",
      secret: "SECRET",
    });
    symlinkSync(root, join(root, "site/up"));
    const port = Number(new URL(await serving(join(root, "site"))).port);
    const head = (method, path, header = "") =>
      `${method} ${path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n${header}\r\n`;
    const pieces = [
      "/",
      "/",
      "..",
      "%2e%2e",
      "%2f",
      "\\",
      "%5c",
      "%00",
      "%",
      "%ff",
      "secret",
      "up",
      ".env",
      "big.bin",
      "?",
      "\xE9",
      root,
      "a".repeat(300),
    ];
    const path = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => `/${parts.join("")}`);
    const header = fc.constantFrom(
      "",
      "Range: bytes=9-1\r\n",
      "Range: bytes=999999-\r\n",
      "Host: [\r\n",
      "If-Modified-Since: x\r\n",
      "X\r\n",
    );
    const requests = fc.oneof(
      fc.constant([head("GET", "/"), false]),
      fc
        .tuple(fc.constantFrom("GET", "GET", "HEAD", "POST", "TRACE", "WHAT"), path, header)
        .map((parts) => [head(...parts), false]),
      fc.constantFrom("/big.bin", "/__decant/events", "/").map((each) => [head("GET", each), true]),
      fc.string().map((text) => [`\x01${text}\r\n\r\n`, false]),
    );
    const queue = fc.sample(requests, { seed: 1, numRuns: 10_000 });
    const client = async () => {
      for (let next = queue.pop(); next; next = queue.pop()) {
        const answer = await exchange(port, ...next);
        expect(answer, next[0]).not.toMatch(/SECRET|^HTTP\/1.1 5/);
        if (next[0] === head("GET", "/") && !next[1]) expect(answer).toContain("Home");
      }
    };
    await Promise.all(Array.from({ length: 16 }, client));
    expect(await exchange(port, head("GET", "/"))).toContain("Home");
    expect(await exchange(port, head("GET", "/").replace("localhost", "rebound.example"))).toMatch(/^HTTP\/1.1 403/);
  },
  180_000,
);
