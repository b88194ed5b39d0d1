// What templates send to the backend, and what they get from it.
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { openApp } from "@decant/platformos-runtime";
import { expect, test } from "vitest";
import { appWith, page } from "./app-support.js";

const HOME = "app/views/pages/index.liquid";
const TEA = { "app/schema/tea.yml": "properties:\n  - name: price\n  - name: leaves\n    type: integer\n" };
const query = (text, settings = "") => `{% graphql g${settings} %}${text}{% endgraphql %}`;
const SEND = query(
  'mutation ($data: HashObject) { email_send(template: { name: "hello" }, data: $data) { is_scheduled_to_send } }',
  ', data: { "name": "Ada" }',
);
const email = (body) => ({ "app/emails/hello.liquid": page("to: ada@example.com\nfrom: shop@example.com", body) });

test("whole floats, big integers and the order of keys reach a record unchanged", async () => {
  const create = query(
    `mutation ($price: String, $leaves: String, $more: JSONPayload) {
      record_create(record: { table: "tea", properties: [
        { name: "price", value: $price }, { name: "leaves", value: $leaves }, { name: "more", value_json: $more }
      ] }) { properties }
    }`,
    ', price: 4.0, leaves: 12345678901234567891, args: { "more": { "b": 2.0, "1": 1 } }',
  );
  const { get } = appWith({ ...TEA, [HOME]: `${create}{{ g.record_create.properties }}` });
  expect(await get("/")).toBe('{"price":"4.0","leaves":12345678901234567891,"more":{"b":2.0,"1":1}}');
});

test("a constant that was rolled back leaves the context", async () => {
  const set = query('mutation { constant_set(name: "TEA", value: "Assam") { name } }');
  const shown = "[{{ context.constants.TEA }}]";
  const undone = `{% transaction %}${set}{% rollback %}{% endtransaction %}`;
  const { get } = appWith({ [HOME]: `${undone}${shown}{% transaction %}${set}{% endtransaction %}${shown}` });
  expect(await get("/")).toBe("[][Assam]");
});

test("the error of an inline query names the line of its tag", async () => {
  const { get, logs } = appWith({ [HOME]: `\n\n${query("{ nothing }")}` });
  await get("/");
  expect(logs[0].message).toContain(`${HOME}:3 (query):1:3: Cannot query field "nothing"`);
});

test("an error in an email has its line in the file", async () => {
  const { get, logs } = appWith({ [HOME]: SEND, ...email("Hello\n{{ 1 | divided_by: 0 }}") });
  await get("/");
  expect(logs[0].message).toContain("app/emails/hello.liquid:6:");
});

test("an email sees its data as `form` too, and may start with a rule", async () => {
  const sent = `${query("{ admin_sent_notifications { results { content } } }")}{{ g.admin_sent_notifications.results[0].content }}`;
  const { get } = appWith({ [HOME]: SEND + sent, ...email("---\n{{ data.name }}\n---\n{{ form.name }}") });
  expect(await get("/")).toBe("---\nAda\n---\nAda");
});

test("pages can be sorted by when their files were saved", async () => {
  const list = query(
    "{ admin_pages(sort: { updated_at: { order: DESC } }, per_page: 1) { results { slug content_updated_at } } }",
  );
  const { get, folder } = appWith({ [HOME]: `${list}{{ g.admin_pages.results }}`, "app/views/pages/a.liquid": "" });
  utimesSync(join(folder, HOME), 0, 0);
  utimesSync(join(folder, "app/views/pages/a.liquid"), 0, 60);
  expect(await get("/")).toBe('[{"slug":"a","content_updated_at":"1970-01-01T00:01:00.000Z"}]');
});

test("a waiting job shows its arguments as a hash", async () => {
  const list = query("{ admin_background_jobs { results { arguments } } }");
  const cups = "{{ g.admin_background_jobs.results[0].arguments.variables.cups }}";
  const { get } = appWith({ [HOME]: `{% background cups: 2 %}{% endbackground %}${list}${cups}` });
  expect(await get("/")).toBe("2");
});

test("a job that waited over a restart runs after the new migrations", async () => {
  const before = appWith({ [HOME]: "{% background %}{% log context.constants.TEA %}{% endbackground %}" });
  const database = join(before.folder, "data.sqlite");
  const first = openApp(before.folder, { database });
  await first.handle(new Request("http://localhost/"));
  await first.close();
  const migration = query('mutation { constant_set(name: "TEA", value: "Assam") { name } }');
  const { app, logs } = appWith({ "app/migrations/1_tea.liquid": migration }, { database });
  await app.runJobs();
  expect(logs).toMatchObject([{ message: "Assam" }]);
});

test("two files cannot declare one table", async () => {
  const { send, errors } = appWith({ ...TEA, "app/schema/teas.yml": "name: Tea", [HOME]: "" });
  expect((await send("/")).status).toBe(500);
  expect(errors[0]).toBe('app/schema/tea.yml and app/schema/teas.yml both declare the table "tea"');
});

test.each(["function a = 'modules/core/f'", "graphql a = 'modules/core/q'", "include_form 'modules/core/f'"])(
  "%s says that the module is missing, if it is",
  async (call) => {
    const without = appWith({ [HOME]: `\n{% ${call} %}` });
    const withModule = appWith({ [HOME]: `{% ${call} %}`, "modules/core/public/lib/other.liquid": "" });
    await Promise.all([without.get("/"), withModule.get("/")]);
    expect(without.errors[0]).toMatch(
      /index\.liquid:2:1: No such [\w ]+ 'modules.*The app has no folder modules\/core/s,
    );
    expect(withModule.errors[0]).not.toContain("no folder");
  },
);

test("a search for too many words is an error of the query, and not of the page", async () => {
  const search = query(
    "query ($words: String) { records(filter: { fulltext: { keyword: $words } }) { total_entries } }",
    ", words: context.params.q",
  );
  const { get } = appWith({ [HOME]: `${search}{{ g.records.total_entries }}{{ g.errors[0].message }}` });
  expect(await get(`/?q=${"tea+".repeat(500)}`)).toBe("0");
  expect(await get(`/?q=${"tea+".repeat(3000)}`)).toContain("at most 500 conditions or words");
});
