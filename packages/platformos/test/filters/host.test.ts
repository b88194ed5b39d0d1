import { expect, test } from "vitest";
import { env, environmentWith, evaluate } from "./harness.js";

test("filters wait for promises in the data", async () => {
  const soon = (value) => Promise.resolve(value);
  const items = [2, 1, 2].map((n) => soon({ n: soon(n), tags: soon([soon("a")]) }));
  const pipeline =
    "items | array_uniq | array_sort_by: 'n' | array_reject: n: 3 | array_group_by: 'n' | deep_clone | querify | url_decode";
  expect(await evaluate(pipeline, { items })).toBe("1[][n]=1&1[][tags][]=a&2[][n]=2&2[][tags][]=a");
});

test("a filter that loads a library fails in a sync render, also after it has loaded", async () => {
  await env.render("{{ 'a' | sha1 }}");
  expect(env.parse("{{ 'a' | sha1 }}").tryRenderSync()).toMatchObject({ error: { code: "async-value" } });
});

test("times and prices follow the language's translations", async () => {
  const polish = {
    "time.formats.long": "%-d %B, %^a %%B",
    "date.month_names": [null, "stycznia", "lutego"],
    "date.abbr_day_names": ["nd", "pn"],
    "number.format.separator": ",",
    "number.currency.format.delimiter": " ",
  };
  const translated = environmentWith({ translation: (language, key) => (language === "pl" ? polish[key] : undefined) });
  const source =
    "{{ '2024-02-05' | l }}|{{ 1234.5 | pricify: 'PLN' }}|{{ 1 | format_number }}|{{ 1 | format_number: locale: 'en' }}";
  expect(await translated.render(source, { context: { language: "pl" } })).toBe(
    "5 lutego, PN %B|1 234,50 zł|1,000|1.000",
  );
});

test("the host decides on assets, tokens, captchas and keys", async () => {
  const hosted = environmentWith({
    assetUrl: (path) => `https://cdn.example/assets/${path}?updated=1`,
    isTokenValid: async (token, userId) => token === "t" && userId === "5",
    isCaptchaSolved: ({ answer }) => answer === 4,
    isAccessKeyValid: (key) => key === "k",
  });
  const source =
    "{{ 'a' | asset_path }} {{ 't' | is_token_valid: 5 }} {{ 't' | is_token_valid: 6 }} {{ h | hcaptcha }} {{ 'k' | verify_access_key }}";
  expect(await hosted.render(source, { h: { answer: 4 } })).toBe("/assets/a?updated=1 true false true true");
});

test("download_file goes through the host, and reads no more than its limit", async () => {
  const asked: string[] = [];
  const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(65_536)) });
  const online = environmentWith({
    async http({ url }) {
      asked.push(url);
      return new Response(url.endsWith("big") ? endless() : "thé", { status: url.endsWith("gone") ? 404 : 200 });
    },
  });
  const download = (url) => evaluate("url | download_file", { url }, online);
  expect(online.parse("{{ 'https://tea.example/' | download_file }}").tryRenderSync().ok).toBe(false);
  await expect(download("file:///tea")).rejects.toThrow("not an HTTP address");
  expect(asked).toEqual([]);
  expect(await download("https://tea.example/a")).toBe("thé");
  await expect(download("https://tea.example/gone")).rejects.toThrow("status 404");
  await expect(download("https://tea.example/big")).rejects.toThrow("larger than 1 MB");
});
