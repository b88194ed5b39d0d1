import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../cli/test/browser.js";
import { buildPage, otherHost, servePage } from "./support.js";

const NO_EVAL = { "content-security-policy": "script-src 'self'" };
const storedLink = readFileSync(new URL("stored/link-v1.txt", import.meta.url), "utf8").trim();

let built: Awaited<ReturnType<typeof buildPage>>;
beforeAll(async () => {
  built = await buildPage(new URL("..", import.meta.url));
}, 120_000);
afterAll(() => built.remove());

async function visit({ fragment = "", headers = {}, viewport = { width: 1280, height: 800 } } = {}) {
  const url = await servePage(built.folder, headers);
  const browser = await launchChromium();
  const context = await browser.newContext({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  context.on("weberror", (failure) => expect.soft(failure.error()).toBeUndefined());
  const page = await context.newPage();
  await page.goto(url + fragment);
  return { url, context, requests, ...controls(page) };
}

function controls(page) {
  const settled = () => page.locator('#results[aria-busy="false"]').waitFor();
  const editor = (name: string) => page.getByRole("textbox", { name, exact: true });
  const tab = (name: string) => page.getByRole("tab", { name }).click();
  return {
    page,
    editor,
    tab,
    settled,
    choose: (label: string, option: string) => page.getByRole("combobox", { name: label }).selectOption(option),
    async write(name: string, text: string) {
      await editor(name).press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
    async shown(view = "Text") {
      await settled();
      await tab(view);
      return page.locator("#view :is(.cm-content, .failure, .tree, .uses)").innerText();
    },
    async underlined() {
      await settled();
      return page.locator(".cm-lintRange").evaluateAll((marks) => marks.map((mark) => mark.textContent).join(""));
    },
  };
}

test("typing changes the output", async () => {
  const { page, write, shown, tab } = await visit();
  await write("Data", '{ "tea": "sencha", "price": 4.0 }');
  await write("Template", "{{ tea | upcase }}");
  await page.keyboard.type(" <b>{{ price }}");
  expect(await shown()).toBe("SENCHA <b>4.0</b>");
  await tab("Preview");
  expect(await page.frameLocator("iframe").locator("b").innerText()).toBe("4.0");
});

test("a partial can be added, renamed, removed and brought back", async () => {
  const { page, write, shown } = await visit();
  await write("Template", "{% render 'cup' %}");
  await page.getByRole("button", { name: "Add a partial" }).click();
  await page.keyboard.type("cup");
  await write("Partial", "full");
  expect(await shown()).toBe("full");
  await page.getByRole("button", { name: "Remove" }).click();
  expect(await shown()).toMatch(/^template\.liquid:1:.*cup/);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await shown()).toBe("full");
});

test("errors are underlined where they lie, and take the place of the output", async () => {
  const { page, write, shown, underlined, tab } = await visit();
  await tab("row");
  await write("Partial", "{{ 1000 | divided_by: 0 }}");
  expect(await underlined()).toBe("divided_by");
  expect(await shown()).toContain("partials/row.liquid:1:11: divided by 0");

  await tab("Template");
  await write("Template", "{{ 'tea' | upcse }}");
  expect(await underlined()).toBe("upcse");
  await page.getByRole("button", { name: /UnknownFilter/ }).click();
  expect(await page.evaluate(() => getSelection().toString())).toBe("upcse");

  await write("Template", "fine");
  await write("Data", '{ "tea": sencha }');
  expect(await underlined()).toBe("sencha");
  await write("Data", "{}");
  expect(await underlined()).toBe("");
});

test("an endless loop is stopped", async () => {
  const { write, shown } = await visit();
  await write("Template", "{% for a in (1..999999999999) %}{% for b in (1..999999999999) %}{% endfor %}{% endfor %}");
  expect(await shown()).toContain("The iterations limit is 100000");
  await write("Template", "again");
  expect(await shown()).toBe("again");
});

test("of a long output, only the lines in sight are laid out", async () => {
  const { page, write, shown } = await visit();
  await write("Template", "{% if");
  await shown();
  await page.evaluate(`
    window.most = 0;
    new MutationObserver(() => (most = Math.max(most, view.querySelectorAll(".cm-line").length)))
      .observe(view, { childList: true });
  `);
  await write("Template", "{% for n in (1..10000) %}{{ n }}\n{% endfor %}");
  expect(await shown()).toMatch(/^1\n2\n3\n/);
  expect(await page.evaluate("most")).toBeLessThan(1000);
});

test("a worker that does not answer is replaced, and the old result is hidden meanwhile", async () => {
  const { page, write, shown, settled } = await visit();
  await settled();
  await page.workers()[0].evaluate("setTimeout(() => { for (;;); })");
  await write("Template", "first");
  await page.locator("iframe").waitFor({ state: "hidden" });
  expect(await shown()).toContain("did not answer");
  await write("Template", "second");
  expect(await shown()).toBe("second");
});

test("the result of an older draft is never shown", async () => {
  const { page, context, write, shown, choose } = await visit();
  await write("Template", "older");
  await shown();
  let release: (value?: unknown) => void;
  const held = new Promise((resolve) => (release = resolve));
  await context.route(/shopify/, (route) => held.then(() => route.continue()));
  await choose("Flavor", "Shopify");
  await write("Template", "newer");
  await page.evaluate(`
    window.seen = [];
    new MutationObserver(() => seen.push(view.querySelector(".cm-content").textContent))
      .observe(results, { attributeFilter: ["aria-busy"] });
  `);
  release();
  await shown();
  expect(await page.evaluate("seen")).toEqual(["newer"]);
});

test("a shared link restores the state", async () => {
  const { page, context, write, choose, tab } = await visit();
  await choose("Flavor", "Shopify");
  await write("Template", "{% render 'card', price: price %} 🍵");
  await tab("card");
  await write("Partial", "{{ price | money }}");
  await write("Data", '{ "price": 1950 }');
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copied.").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = controls(await context.newPage());
  await other.page.goto(link);
  expect(await other.shown()).toBe("$19.50 🍵");
  expect(await other.editor("Data").innerText()).toBe('{ "price": 1950 }');
});

test("a damaged link gives a message and loses nothing", async () => {
  const { page, url, write, shown } = await visit({ fragment: storedLink });
  expect(await shown()).toBe("Thé: €4,50");
  await write("Template", "my work");
  const damaged = url + storedLink.slice(0, -9);
  await page.goto(damaged);
  await page.getByText("This link is damaged").waitFor();
  expect(await shown()).toBe("my work");
  expect(page.url()).toBe(damaged);
});

test("work survives a reload, and an example that takes its place", async () => {
  const { page, write, shown, choose } = await visit();
  await write("Template", "my work");
  await page.waitForURL(/#v1\./);
  await page.reload();
  expect(await shown()).toBe("my work");
  const own = page.url();
  await choose("Example", "Ruby's numbers");
  await page.waitForURL((url) => url.href !== own);
  expect(await shown()).toContain("0.3");
  await page.goBack();
  await expect.poll(shown, { timeout: 20_000 }).toBe("my work");
});

test("the output runs no script, and reaches no other host", async () => {
  const { page, write, settled } = await visit();
  const host = await otherHost();
  await write("Data", JSON.stringify({ host: host.origin }));
  await write(
    "Template",
    `<meta http-equiv="refresh" content="0; url={{ host }}"><link rel="preconnect" href="{{ host }}">
    <link rel="stylesheet" href="{{ host }}/a.css"><style>@import "{{ host }}/b.css"; p { background: url({{ host }}/c) }</style>
    <p>untouched</p><script>document.querySelector("p").textContent = parent.document.title = "ran"</script>
    <img src="{{ host }}/d.png" onerror="document.querySelector('p').textContent = 'ran'">
    <script src="{{ host }}/e.js"></script><video src="{{ host }}/f.mp4"></video><iframe src="{{ host }}"></iframe>
    <form action="{{ host }}"><button>send</button></form>
    <a href="{{ host }}">new</a> <a href="{{ host }}" target="_self" style="pointer-events: auto">here</a>`,
  );
  await settled();
  const frame = page.frameLocator("iframe");
  expect(await frame.locator("p").innerText()).toBe("untouched");
  for (const text of ["send", "new", "here"]) await frame.getByText(text).click({ force: true });
  await page.waitForTimeout(500);
  expect(await page.title()).toBe("Decant playground");
  expect(host.connections).toBe(0);
});

test("every example renders without a problem, and a flavor loads only when it is chosen", async () => {
  const { page, url, requests, shown, choose } = await visit();
  const options = (name: string) => page.getByRole("combobox", { name }).locator("option").allInnerTexts();
  const loaded = () => ["extended", "jekyll", "shopify", "platformos"].filter((name) => requests.join().includes(name));
  await shown();
  const flavors = await options("Flavor");
  expect(flavors).toHaveLength(5);
  for (const [index, flavor] of flavors.entries()) {
    await choose("Flavor", flavor);
    const examples = await options("Example");
    expect(examples).toHaveLength(3);
    for (const example of examples) {
      await choose("Example", example);
      expect(await shown(), example).toMatch(/<\/\w+>/);
      expect.soft(await page.locator("#problems").innerText(), example).toMatch(/^None/);
    }
    expect(loaded()).toHaveLength(index);
  }
  expect(requests.filter((request) => !request.startsWith(url))).toEqual([]);
});

test("the views show the tree, the variables and the generated code", async () => {
  const { write, shown } = await visit();
  await write("Template", "{% if tea.hot %}Careful{% endif %}");
  expect(await shown("Tree")).toMatch(/document[\s\S]*tag\s+if[\s\S]*text\s+"Careful"/);
  expect(await shown("Variables")).toMatch(/Read from the data\s+tea\.hot/);
  const code = await shown("JavaScript");
  expect(code).toContain('"Careful"');
  expect(code).not.toContain("export default");
});

test("the flavor's tags and filters are completed", async () => {
  const { page, write, choose, settled } = await visit();
  await choose("Flavor", "Shopify");
  await settled();
  for (const [typed, offered] of [
    ["{{ 1 | money_with_c", "money_with_currency"],
    ["{% endpag", "endpaginate"],
  ]) {
    await write("Template", typed.slice(0, -1));
    await page.keyboard.type(typed.at(-1));
    await page.getByRole("option", { name: offered, selected: true }).waitFor();
  }
});

test("at phone width it fits, follows the dark theme and works by keyboard", async () => {
  const { page, editor, settled } = await visit({ viewport: { width: 360, height: 740 } });
  await settled();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByRole("button", { name: "Dark theme", pressed: true }).waitFor();
  await editor("Template").press("Tab");
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("tabpanel", { name: "JavaScript" }).waitFor();
});

test("the playground renders where its host forbids eval", async () => {
  const { write, shown } = await visit({ headers: NO_EVAL });
  await write("Template", "{% for n in (1..3) %}{{ n }}{% endfor %}");
  expect(await shown()).toBe("123");
});

test("the engine, with compiler() in use, renders on a page whose policy forbids eval", async () => {
  const { folder, remove } = await buildPage(new URL("no-eval", import.meta.url));
  onTestFinished(remove);
  const page = await (await launchChromium()).newPage();
  await page.goto(await servePage(folder, NO_EVAL));
  expect(JSON.parse(await page.locator("output:not(:empty)").textContent())).toEqual({
    codeGeneration: "EvalError",
    outputs: ["1.5 3.0 ", "1.5 3.0 4.5 "],
  });
});
