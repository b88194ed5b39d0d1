import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { ask, url as redis } from "../../../packages/redis/test/server.js";
import { launchChromium } from "./browser.js";
import { exampleCopy, main, serving } from "./support.js";

test("in Chromium, a bad form shows its errors, and a good one stores an order and sends its email", async () => {
  const origin = await serving(exampleCopy());
  const browser = await launchChromium();
  const page = await browser.newPage();
  const order = async (fields) => {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
    await page.getByRole("button").click();
    await page.waitForURL(/\/orders/);
  };

  await page.goto(origin);
  await order({ Email: '"><b>ada', Tea: "<i>Assam</i>", Cups: "13" });
  expect(await page.locator(".error").allTextContents()).toEqual([
    "This is no email address",
    "Order from 1 to 12 cups",
  ]);
  expect(
    await page
      .locator(".error")
      .first()
      .evaluate((element) => getComputedStyle(element).color),
  ).toBe("rgb(176, 0, 32)");
  expect(await page.getByLabel("Email").inputValue()).toBe('"><b>ada');

  await order({ Email: "Ada@example.com", Cups: "2" });
  await page.waitForURL(/\/orders\/\d+$/);
  expect([await page.title(), await page.textContent("h1")]).toEqual([
    "Thank you",
    "You ordered 2 cups of <i>Assam</i>",
  ]);

  const stranger = await browser.newPage();
  await stranger.goto(page.url());
  expect(await stranger.textContent(".error")).toBe("That order is not yours");

  await expect.poll(() => mails(origin), { timeout: 20_000 }).toContain("ada@example.com");
  await page.goto(`${origin}/_tests/sent_mails`);
  await page.getByRole("link", { name: "Your <i>Assam</i> is on its way" }).click();
  await page.getByText("We are pouring 2 cups of <i>Assam</i>.").waitFor();
});

const mails = async (origin) => (await fetch(`${origin}/_tests/sent_mails`)).text();

test("with Redis, two servers share a session, and a worker runs the jobs", async () => {
  const folder = exampleCopy();
  const first = await serving(folder, "--redis", redis);
  const form = await fetch(first);
  const second = await serving(folder, "--redis", redis);
  const headers = { cookie: form.headers.get("set-cookie").split(";")[0] };
  const [, token] = /name="authenticity_token" value="([^"]+)"/.exec(await form.text());
  const body = new URLSearchParams(
    `authenticity_token=${token}&order[email]=ada@example.com&order[tea]=Assam&order[cups]=1`,
  );
  const placed = await fetch(`${first}/orders`, { method: "POST", body, headers, redirect: "manual" });
  expect(await (await fetch(second + placed.headers.get("location"), { headers })).text()).toContain(
    "one cup of Assam",
  );
  expect(await ask("keys", "decant:session:*")).not.toBe("");
  expect(await mails(second)).not.toContain("ada@example.com");

  const worker = spawn(process.execPath, [main, "worker", folder, "--redis", redis]);
  onTestFinished(() => void worker.kill("SIGKILL"));
  await expect.poll(() => mails(second), { timeout: 20_000 }).toContain("ada@example.com");
  worker.kill("SIGTERM");
  expect(await once(worker, "exit")).toEqual([0, null]);
});
