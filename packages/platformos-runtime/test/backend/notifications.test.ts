import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { environment } from "@decant/core";
import { platformos } from "@decant/platformos";
import { expect, onTestFinished, test } from "vitest";
import { open } from "./fixtures.js";
import { ask, file } from "./sample.js";

const env = environment().use(platformos()).build();

const files = {
  email: [
    file(
      "welcome",
      {
        to: "{{ data.to }}",
        cc: "{{ data.cc }}",
        from: "shop@example.com",
        subject: "For {{ data.name }}",
        layout: "mailer",
      },
      "<b>{{ data.name }}</b>",
    ),
    file("held", { to: "a@example.com", trigger_condition: "{% if data.send %}true{% endif %}" }),
    file("broken", { to: "a@example.com" }, "{{ 1 | divided_by: 0 }}"),
  ],
  api_call: [
    file(
      "order",
      {
        to: "{{ data.url }}",
        request_type: "Put",
        request_headers: '{ "X-Key": "{{ data.key }}" }',
        callback: "called back with {{ response.status }}",
      },
      "grams={{ data.grams }}\n",
    ),
  ],
};

function clientWith(options = {}) {
  const rendered = [];
  const logged = [];
  async function render(source, variables, { layout }) {
    rendered.push(await env.render(source, variables));
    return (layout ? `${layout}: ` : "") + rendered.at(-1);
  }
  const client = open({ files, ...options }).client({ render, log: (message) => logged.push(message) });
  return { client, rendered, logged };
}

const EMAIL = `mutation ($name: String!, $data: HashObject) {
  email_send(template: { name: $name }, data: $data) { is_scheduled_to_send errors { message } }
}`;

const CALL = `mutation ($data: HashObject, $timeout: Int) {
  api_call_send(template: { name: "order" }, data: $data, options: { timeout: $timeout }) {
    response { status body } errors { message }
  }
}`;

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

test("an email's body is HTML, and its headers are single lines of text", async () => {
  const { client } = clientWith();
  const data = {
    to: '"Low, Ada" <ada@example.com>, o\'neill@example.com',
    cc: ["a@example.com", "b@example.com"],
    name: "T&C\r\nBcc: x",
  };
  expect(await ask(client, EMAIL, { name: "welcome", data })).toEqual({ is_scheduled_to_send: true, errors: [] });
  const outbox =
    "{ admin_sent_notifications(filter: { notification_type: { value: EMAIL } }) { results { content options } } }";
  expect((await ask(client, outbox)).results).toMatchObject([
    {
      content: "mailer: <b>T&amp;C\r\nBcc: x</b>",
      options: {
        to: ['"Low, Ada" <ada@example.com>', "o'neill@example.com"],
        cc: data.cc,
        bcc: [],
        subject: "For T&C Bcc: x",
      },
    },
  ]);
});

test.each([
  ["missing", "The app has no email template called missing"],
  ["welcome", "The email has no recipient"],
  ["broken", "divided by 0"],
])("the email %s reports why it was not sent", async (name, message) => {
  const { client, logged } = clientWith();
  const result = await ask(client, EMAIL, { name });
  expect(result).toEqual({ is_scheduled_to_send: false, errors: [{ message: expect.stringContaining(message) }] });
  expect([logged, await client.sentNotifications()]).toEqual([[result.errors[0].message], []]);
});

test("a template's condition holds it back", async () => {
  const { client } = clientWith();
  for (const send of [false, true])
    expect((await ask(client, EMAIL, { name: "held", data: { send } })).is_scheduled_to_send).toBe(send);
  expect(await client.sentNotifications()).toHaveLength(1);
});

test("an API call goes nowhere until HTTP is on, but is kept in the outbox", async () => {
  let requests = 0;
  const url = await serve((_, response) => response.end(`${++requests}`));
  const { client } = clientWith();
  expect(await ask(client, CALL, { data: { url: `${url}/?key=secret`, grams: 5 } })).toEqual({
    response: null,
    errors: [{ message: `Outgoing HTTP is off, so nothing was sent to ${url}/` }],
  });
  expect(requests).toBe(0);
  expect(await client.sentNotifications()).toMatchObject([{ notification_type: "API_CALL", content: "grams=5" }]);
});

test("an API call sends its values as they are, follows no redirect, and runs its callback", async () => {
  const url = await serve(async (request, response) => {
    const { method, url, headers } = request;
    response.writeHead(302, { location: "/elsewhere" });
    response.end(JSON.stringify([method, url, headers["x-key"], await text(request)]));
  });
  const { client, rendered } = clientWith({ fetch });
  const key = 'a", "X-Other": "b';
  const { response, errors } = await ask(client, CALL, { data: { url: `${url}/?a=1&b=2`, key, grams: 5 } });
  expect([response.status, JSON.parse(response.body), errors]).toEqual([302, ["PUT", "/?a=1&b=2", key, "grams=5"], []]);
  expect(rendered.at(-1)).toBe("called back with 302");
});

test("an API call without an answer gives an error", async () => {
  const url = await serve(() => {});
  const { client } = clientWith({ fetch });
  expect((await ask(client, CALL, { data: { url }, timeout: 0 })).errors[0].message).toMatch(/failed: .*timeout/);
  expect((await ask(client, CALL, { data: { url: "orders" } })).errors[0].message).toBe(
    '"orders" is not an HTTP address',
  );
});
