import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { Drop, environment, memoryLoader, standard } from "@decant/liquid";
import { expressEngine, nodeStream } from "@decant/liquid/node";
import express from "express";
import { describe, expect, onTestFinished, test } from "vitest";
import { BACKENDS, folderWith, soon } from "./support.js";

class Counter extends Drop {
  count = 0;
  next() {
    return ++this.count;
  }
}

describe.each(BACKENDS)("on the %s", (_name, build) => {
  const env = build({}, { row: "{% capture a %}é{{ row }}{% endcapture %}{{ a }}😀" });
  const endless = env.parse(`{% for i in (1..9999999) %}{{ counter.next }}${"x".repeat(1000)}{% endfor %}`);

  test("both kinds of stream carry what render gives", async () => {
    const template = env.parse("{% render 'row' for (1..20000) %}{{ late }}");
    const expected = await template.render({ late: "end" });
    expect(await new Response(template.stream({ late: soon("end") })).text()).toBe(expected);
    expect(await text(nodeStream(template, { late: soon("end") }))).toBe(expected);
  });

  test("what is ready goes out while the render waits", async () => {
    const reader = env
      .parse("<head>{% if never %}{% endif %}")
      .stream({ never: new Promise(() => {}) })
      .getReader();
    expect(new TextDecoder().decode((await reader.read()).value)).toBe("<head>");
    await reader.cancel();
  });

  test("no text from after a failing statement goes out", async () => {
    const received = [];
    const stream = nodeStream(env.parse("{{ a }}A{% assign b = down %}B"), {
      down: () => Promise.reject(new Error("")),
    });
    await once(
      stream.on("data", (chunk) => received.push(chunk)),
      "error",
    );
    expect(received.join("")).toBe("A");
  });

  test("the render waits for its reader, and stops when that leaves", async () => {
    const counter = new Counter();
    const reader = endless.stream({ counter }).getReader();
    await reader.read();
    await soon(0, 30);
    const paused = counter.count;
    expect(paused).toBeLessThan(200);
    for (let chunks = 0; chunks < 20; chunks++) await reader.read();
    expect(counter.count).toBeGreaterThan(paused);
    await reader.cancel();
    const stopped = counter.count;
    await soon(0, 30);
    expect(counter.count).toBe(stopped);
  });

  test("destroying a Node stream stops the render", async () => {
    const counter = new Counter();
    for await (const _chunk of nodeStream(endless, { counter })) break;
    await soon(0, 30);
    expect(counter.count).toBeLessThan(400);
  });

  test("errors, limits and aborts end the stream with their error", async () => {
    await expect(text(nodeStream(env.parse("a{{ 1 | modulo: 0 }}")))).rejects.toMatchObject({
      code: "division-by-zero",
    });
    await expect(text(nodeStream(endless, {}, { limits: { output: 100_000 } }))).rejects.toMatchObject({
      code: "output-limit",
    });
    await expect(
      text(nodeStream(env.parse("{{ a }}"), { a: new Promise(() => {}) }, { signal: AbortSignal.timeout(5) })),
    ).rejects.toMatchObject({ code: "aborted" });
  });
});

test("Express serves views over loopback", async () => {
  const views = folderWith({
    "pages/hello.liquid": "{% render 'header' %}Hello {{ name }} of {{ site }}[{{ settings }}]{% render 'footer' %}",
    "header.liquid": "<h1>",
    "broken.liquid": "{% render '../outside' %}",
  });
  const env = environment().use(standard()).options({ autoEscape: true }).build();
  const app = express()
    .engine("liquid", expressEngine(env, memoryLoader({ footer: "!" })))
    .set("views", views)
    .set("view engine", "liquid")
    .disable("view cache");
  app.locals.site = "Decant";
  app.get("/hello", (request, response) => response.render("pages/hello", { name: soon(request.query.name) }));
  app.get("/broken", (_request, response) => response.render("broken"));
  app.use((error, _request, response, _next) => response.status(500).send(`${error.code} in ${error.templateName}`));
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text();

  expect(await get("/hello?name=<Ada>")).toBe("<h1>Hello &lt;Ada&gt; of Decant[]!");
  expect(await get("/broken")).toBe("invalid-template-name in broken.liquid");
  writeFileSync(join(views, "header.liquid"), "<header>");
  expect(await get("/hello")).toMatch(/^<header>/);
});
