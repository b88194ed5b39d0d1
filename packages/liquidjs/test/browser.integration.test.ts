import { once } from "node:events";
import { createServer } from "node:http";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../apps/cli/test/browser.js";

const PROGRAM = `
  import { Drop, Liquid } from "@decant/liquidjs";
  class Pot extends Drop { async cups() { return 2; } }
  const engine = new Liquid({ templates: { frame: "<{% block %}{% endblock %}>", cup: "{{ n | shout }}" } });
  engine.registerFilter("shout", (text) => text + "!");
  const page = engine.parse(
    "{% layout 'frame' %}{% for n in (1..pot.cups) %}{% render 'cup', n: n %}{% endfor %} " +
      "{{ 0 | date: '%b %Y', 'UTC' }} {{ 'tea' | base64_encode }} {{ '' | sha256 | slice: 0, 8 }}",
  );
  const outputs = new Set();
  for (let run = 0; run < 60; run++) outputs.add(await engine.render(page, { pot: new Pot() }));
  outputs.add(await new Liquid().renderFile("page").catch((error) => error.message));
  document.body.append(Object.assign(document.createElement("output"), { textContent: JSON.stringify([...outputs]) }));`;

test.each(["'self'", "'self' 'unsafe-eval'"])("a bundle renders in Chromium under script-src %s", async (sources) => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === "/main.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    response.setHeader("content-security-policy", `script-src ${sources}`);
    response.end(isScript ? outputFiles[0].text : '<body><script type="module" src="/main.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  const page = await (await launchChromium()).newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(JSON.parse(await page.textContent("output"))).toEqual([
    "<1!2! Jan 1970 dGVh e3b0c442>",
    expect.stringContaining("no file system outside Node"),
  ]);
});
