import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";
import { appWith, page } from "./app-support.js";

const PAGES = "app/views/pages";

test("a request finds its page by slug, method and format", async () => {
  const { get, post, send } = appWith({
    [`${PAGES}/index.html.liquid`]: "home",
    [`${PAGES}/teas/index.liquid`]: "list",
    [`${PAGES}/teas/index.json.liquid`]: '{{ { "a": 1 } }}',
    [`${PAGES}/teas/new.liquid`]: "new",
    [`${PAGES}/show.liquid`]: page("slug: teas/:id", "tea {{ context.params.id }}"),
    [`${PAGES}/remove.liquid`]: page("slug: teas/:id\nmethod: delete", "removed"),
    [`${PAGES}/find.liquid`]: page("slug: find(/:kind)(/*rest)", "{{ context.params.kind }}|{{ context.params.rest }}"),
    [`${PAGES}/deep.liquid`]: page("max_deep_level: 2", "{{ context.params.slug2 }}"),
    [`${PAGES}/map.liquid`]: page("slug: map.xml\nformat: xml", "<map/>"),
    [`${PAGES}/notes.liquid`]: page("converter: markdown", "# {{ 'Tea' }}"),
    [`${PAGES}/old.liquid`]: page("redirect_to: /teas\nredirect_code: 301"),
    "modules/m/public/views/pages/teas/new.liquid": "hidden",
    "modules/m/public/views/pages/extra.liquid": "module",
  });
  const paths = [
    "/",
    "/teas/",
    "/teas.json",
    "/teas/new",
    "/teas/a%2F%3C",
    "/find",
    "/find/a/b/c",
    "/deep/x",
    "/map.xml",
    "/notes",
    "/extra",
  ];
  expect(await Promise.all(paths.map(get))).toEqual([
    "home",
    "list",
    '{"a":1}',
    "new",
    "tea a/&lt;",
    "|",
    "a|b/c",
    "x",
    "<map/>",
    "<h1>Tea</h1>\n",
    "module",
  ]);
  expect((await send("/teas", { headers: { accept: "application/json" } })).headers.get("content-type")).toBe(
    "application/json; charset=utf-8",
  );
  expect((await post("/teas/1", { _method: "delete" })).text).toBe("removed");
  expect((await send("/old")).headers.get("location")).toBe("/teas");
  const statuses = await Promise.all([
    send("/old"),
    send("/deep/x/y"),
    send("/teas/1/2"),
    post("/teas", {}),
    send("/%ff"),
    post("/api/forms", { form_name: "a" }),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([301, 404, 404, 404, 400, 501]);
});

test("a layout of the page's format wraps it, and shares its blocks and exports", async () => {
  const { get, errors } = appWith({
    "app/views/layouts/application.html.liquid":
      "{% yield 't' %}{{ context.exports.n.a }}{{ a }}{{ context.page.metadata.m }}[{{ content_for_layout }}]",
    "app/views/layouts/other.txt.liquid": "({{ content_for_layout }})",
    [`${PAGES}/a.liquid`]: page(
      "metadata: { m: 3 }",
      "{% content_for 't' %}1{% endcontent_for %}{% assign a = 2 %}{% export a, namespace: 'n' %}<b>",
    ),
    [`${PAGES}/b.liquid`]: page("layout: ''", "b"),
    [`${PAGES}/c.txt.liquid`]: page("layout: other", "c"),
    [`${PAGES}/d.json.liquid`]: "d",
    [`${PAGES}/e.liquid`]: page("layout: none"),
  });
  expect(await Promise.all(["/a", "/b", "/c.txt", "/d.json"].map(get))).toEqual(["123[<b>]", "b", "(c)", "d"]);
  await get("/e");
  expect(errors).toEqual([`${PAGES}/e.liquid: there is no layout 'none'`]);
});

test("partials, translations and assets come from the app, its modules and its overrides of them", async () => {
  const { get, send } = appWith({
    [`${PAGES}/a.liquid`]: `{% render 'a' %}{% render 'modules/m/a' %}{% render 'modules/m/b' %}{% render 'c.css' %}{% render 'md' %}
{{- 'modules/m/k.a' | t }}{{ 'modules/m/k.b' | t }}{{ 'k' | t }} {{ 'modules/m/a.css' | asset_url }}`,
    "app/lib/_a.liquid": "1",
    "app/views/partials/c.css": "4",
    "app/views/partials/md.liquid": page("converter: markdown", "*5*"),
    "modules/m/template-values.json": '{ "version": "2" }',
    "modules/m/private/lib/a.liquid": "<%= &version =%>",
    "modules/m/public/views/partials/b.liquid": "overridden",
    "app/modules/m/public/lib/b.liquid": "3",
    "modules/m/public/translations/en.yml": "en:\n  k: { a: A, b: overridden }",
    "app/translations/en.yml": "en:\n  k: K\n  modules/m/k: { b: B }",
    "app/translations/de.yml": "de:\n  k: D",
    "modules/m/public/assets/a.css": "b {}",
  });
  expect(await get("/a")).toMatch(/^1234<p><em>5<\/em><\/p>\s*ABK \S*\/assets\/modules\/m\/a\.css/);
  expect(await get("/a?language=de")).toContain("ABD");
  expect(await get("/assets/modules/m/a.css")).toBe("b {}");
  for (const path of ["/assets/..%2Ftranslations/en.yml", "/assets/modules/..%2Fapp/lib/a.liquid", "/assets/none.css"])
    expect((await send(path)).status).toBeGreaterThanOrEqual(400);
});

test("a policy that does not print true redirects, or gives an error page", async () => {
  const { get, send } = appWith({
    "app/authorization_policies/key.liquid": page(
      "redirect_to: /in\nflash_alert: No {{ 'key' }}",
      "{% if context.params.key %} true {% endif %}",
    ),
    "app/authorization_policies/file.liquid": page("name: hidden\nhttp_status: 404", "false"),
    "app/authorization_policies/never.liquid": "",
    [`${PAGES}/a.liquid`]: page("authorization_policies: [key]", "secret"),
    [`${PAGES}/b.liquid`]: page("authorization_policies: [hidden]", "secret"),
    [`${PAGES}/c.liquid`]: page("authorization_policies: [never]", "secret"),
    [`${PAGES}/d.liquid`]: page("authorization_policies: [misspelt]", "secret"),
    [`${PAGES}/in.liquid`]: "{{ context.flash.alert }}",
    [`${PAGES}/404.liquid`]: "lost",
  });
  expect(await get("/a?key=1")).toBe("secret");
  expect((await send("/a?b=c")).headers.get("location")).toBe("/in?return_to=%2Fa%3Fb%3Dc");
  await send("/favicon.ico");
  expect([await get("/in"), await get("/in")]).toEqual(["No key", ""]);
  expect(await send("/c")).toMatchObject({ status: 403, text: "" });
  expect(
    await Promise.all(["/b", "/c", "/d"].map((path) => send(path, { headers: { accept: "text/html" } }))),
  ).toMatchObject([
    { status: 404, text: "lost" },
    { status: 403, text: "403 Forbidden\n" },
    { status: 500, text: "500 Internal Server Error\n" },
  ]);
});

describe("a session", () => {
  const FILES = {
    [`${PAGES}/token.liquid`]: "{{ context.authenticity_token }}",
    [`${PAGES}/show.liquid`]: "{{ context.session }}{{ context.current_user.email }}",
    [`${PAGES}/set.liquid`]: page(
      "method: post",
      "{{ context.session }}{{ context.current_user.email }}{% session n = context.params.n | times: 1.0 %}",
    ),
    [`${PAGES}/in.liquid`]: `{% graphql g %}mutation { user_create(user: { email: "ada@example.com", password: "secret" }) { id } }{% endgraphql -%}
{% sign_in user_id: g.user_create.id, timeout_in_minutes: context.params.minutes %}{{ context.current_user.email }}`,
    [`${PAGES}/out.liquid`]:
      "{% graphql g %}mutation { user_session_destroy }{% endgraphql %}{{ context.current_user.email }}",
  };

  test("is neither seen nor changed by a POST without its token", async () => {
    const { get, post, send } = appWith(FILES);
    await get("/in");
    const token = await get("/token");
    await post("/set", { n: 1, authenticity_token: token });
    const foreign = await appWith(FILES).get("/token");
    for (const fields of [{}, { authenticity_token: foreign }, { "authenticity_token[]": token }, { _method: "get" }]) {
      const { text, headers } = await post("/set", { n: 2, ...fields });
      expect([text, headers.get("set-cookie")]).toEqual(["{}", null]);
    }
    expect((await send("/set?n=3", { method: "POST", headers: { "x-csrf-token": token } })).text).toBe(
      '{"n":1.0}ada@example.com',
    );
    expect(await get("/show")).toBe('{"n":3.0}ada@example.com');
  });

  test("gets a new id on signing in, and loses its user on signing out or after the timeout", async () => {
    const { get, send, cookie } = appWith(FILES);
    expect((await send("/show")).headers.get("set-cookie")).toMatch(/; HttpOnly; SameSite=Lax$/);
    const before = cookie();
    expect(await get("/in")).toBe("ada@example.com");
    expect((await send("/show", { headers: { cookie: before } })).text).toBe("{}");
    expect([await get("/out"), await get("/show")]).toEqual(["", "{}"]);

    const brief = appWith(FILES);
    await brief.get("/in?minutes=0.001");
    await expect.poll(() => brief.get("/show")).toBe("{}");
  });

  test("of format 1 can be read", async () => {
    const stored = '{"format":1,"token":"t","values":{"n":1},"flash":{"alert":"a"}}';
    const { send } = appWith(FILES, {
      sessions: { get: async () => stored, set: async () => {}, delete: async () => {} },
    });
    const headers = { cookie: `_pos_session=${"0".repeat(64)}`, "x-csrf-token": "t" };
    expect((await send("/set", { method: "POST", headers })).text).toBe('{"n":1}');
  });
});

describe("parameters", () => {
  const FILES = {
    [`${PAGES}/p.liquid`]: page("method: post", "{% print context.params | hash_except: ['slug', 'format'] %}"),
  };

  test("nest as in Rails, from a form, several parts or JSON, and pollute nothing", async () => {
    const { post, send } = appWith(FILES);
    const form = "a[b][]=1&a[b][]=2&r[][x]=1&r[][y]=2&r[][x]=3&__proto__[bad]=1&constructor[prototype][bad]=1";
    expect((await post("/p?q=1", form)).text).toBe(
      '{"a":{"b":["1","2"]},"r":[{"x":"1","y":"2"},{"x":"3"}],"__proto__":{"bad":"1"},"constructor":{"prototype":{"bad":"1"}},"q":"1"}',
    );
    expect({}.bad).toBeUndefined();
    const body = new FormData();
    body.set("a[b]", "é");
    body.set("f", new File(["tea"], "t.txt", { type: "text/plain" }));
    expect(JSON.parse((await send("/p", { method: "POST", body })).text)).toEqual({
      a: { b: "é" },
      f: { original_filename: "t.txt", content_type: "text/plain", size: 3 },
    });
    const json = (text) => send("/p", { method: "POST", body: text, headers: { "content-type": "application/json" } });
    expect((await json('{"n": 1.0}')).text).toBe('{"n":1.0}');
    expect(await json('{"n": }')).toMatchObject({ status: 400, text: expect.stringContaining("line 1, column 7") });
  });

  test("have limits on size, number and depth", async () => {
    const { post } = appWith(FILES);
    const answers = await Promise.all(
      [{ a: "x".repeat(10 * 1024 * 1024) }, "a[]=1&".repeat(5000), `a${"[a]".repeat(40)}=1`].map((body) =>
        post("/p", body),
      ),
    );
    expect(answers.map(({ status }) => status)).toEqual([413, 400, 400]);
  });

  test("of any shape are read", async () => {
    const { post } = appWith(FILES);
    const text = fc.array(fc.constantFrom("a", "b", "[", "]", "[]", "[a]", "=", "&", "%", "__proto__", "then"), {
      maxLength: 14,
    });
    await fc.assert(
      fc.asyncProperty(text, async (pieces) => (await post("/p", pieces.join(""))).status === 200),
      { seed: 1, numRuns: 200 },
    );
  });
});

const NOTES = {
  "app/schema/note.yml": "properties:\n- name: text",
  "app/graphql/add.graphql":
    'mutation ($text: String) { record_create(record: { table: "note", properties: [{ name: "text", value: $text }] }) { id } }',
  "app/graphql/all.graphql":
    '{ records(per_page: 9, sort: { id: { order: ASC } }) { results { text: property(name: "text") } } }',
  "app/lib/add.liquid": "{% graphql _ = 'add', text: text %}",
  [`${PAGES}/all.liquid`]: "{% graphql g = 'all' %}{{ g.records.results | map: 'text' | join: ',' }}",
};

test("a rollback or an error undoes the records and jobs of a transaction", async () => {
  const work = "{% function _ = 'add', text: context.params.t %}{% background _ = 'add', text: 'job' %}";
  const end =
    "{% if context.params.t == 'rollback' %}{% rollback %}{% elsif context.params.t == 'error' %}{{ 1 | modulo: 0 }}{% endif %}";
  const { app, get } = appWith({
    ...NOTES,
    [`${PAGES}/a.liquid`]: `{% transaction %}${work}${end}{% endtransaction %}`,
  });
  await Promise.all(["rollback", "kept", "error"].map((text) => get(`/a?t=${text}`)));
  await app.runJobs();
  expect(await get("/all")).toBe("kept,job");
});

test("migrations run once for a database, in order, and one that fails leaves nothing", async () => {
  const database = join(folderWith({}), "data.sqlite");
  const files = {
    ...NOTES,
    "app/migrations/2_second.liquid": "{% function _ = 'add', text: 'second' %}",
    "app/migrations/3_faulty.liquid": "{% function _ = 'add', text: 'faulty' %}{% include 'none' %}",
    "modules/m/public/migrations/1_first.liquid": "{% function _ = 'add', text: 'first' %}",
  };
  for (const _start of [1, 2]) {
    const { app, get, errors } = appWith(files, { database });
    expect(await get("/all")).toBe("first,second");
    expect(errors).toEqual([expect.stringContaining("3_faulty.liquid:1:")]);
    await app.close();
  }
});

test("constants are read by name, and do not show in context", async () => {
  const { get } = appWith(
    { [`${PAGES}/a.liquid`]: "{{ context.constants.KEY }} {{ context }}" },
    { constants: { KEY: "hush" } },
  );
  expect((await get("/a")).match(/hush/g)).toHaveLength(1);
});

test("a shared cache serves nothing that other views rendered", async () => {
  const entries = new Map();
  const cache = { get: (key) => entries.get(key), set: (key, text) => void entries.set(key, text) };
  const visit = (word, n) =>
    appWith({ [`${PAGES}/a.liquid`]: `{% cache 'k' %}${word}{{ context.params.n }}{% endcache %}` }, { cache }).get(
      `/a?n=${n}`,
    );
  expect([await visit("a", 1), await visit("a", 2), await visit("b", 3)]).toEqual(["a1", "a1", "b3"]);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("files with %s read like clean ones", async (_name, save) => {
  const files = {
    ...NOTES,
    "app/config.yml": "---\nstring_interpolation: true\n---\n",
    "app/translations/en.yml": 'en:\n  tea: "thé\nvert"',
    [`${PAGES}/a.liquid`]: page("slug: b", `{% liquid\n function _ = 'add',\n text: "{{ 'tea' | t }}"\n%}`),
  };
  const { get } = appWith(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])));
  await get("/b");
  expect(await get("/all")).toBe("thé vert");
});

test("faulty front matter is reported with its line", async () => {
  const { send, errors } = appWith({ [`${PAGES}/a.liquid`]: page("slug: a\nlayout: a: b") });
  expect((await send("/a")).status).toBe(500);
  expect(errors[0]).toMatch(/^app\/views\/pages\/a\.liquid:3:\d+: Invalid YAML/);
});

describe("text from a visitor stays what it is", () => {
  const guarded = (policy) => ({
    [`${PAGES}/secret.liquid`]: page("slug: :owner/secret\nauthorization_policies: [never]"),
    "app/authorization_policies/never.liquid": page(policy, "false"),
    [`${PAGES}/index.liquid`]: "{{ context.flash.alert }}",
  });

  test("a path that starts with two slashes leads to no other site", async () => {
    const { send } = appWith({
      ...guarded("redirect_to: /"),
      [`${PAGES}/back.liquid`]: page("slug: :owner/back", "{% redirect_to context.location.href %}"),
    });
    expect((await send("//example.com/secret")).headers.get("location")).toBe("/?return_to=%2Fexample.com%2Fsecret");
    expect((await send("//example.com/back")).headers.get("location")).toBe("/example.com/back");
  });

  test("a policy's alert is escaped once, and its address not at all", async () => {
    const policy = 'flash_alert: "{{ context.params.owner }}"\nredirect_to: "/#{{ context.params.owner }}"';
    const { send, get } = appWith(guarded(policy));
    expect((await send("/O'Neill/secret")).headers.get("location")).toMatch(/#O'Neill$/);
    expect(await get("/")).toBe("O&#39;Neill");
  });
});

test("a session keeps the order of its keys, and refuses to hold itself", async () => {
  const { get, send, errors } = appWith({
    [`${PAGES}/index.liquid`]: '{{ context.session.cart }}{% session cart = { "9": 1, "2": 4.0 } %}',
    [`${PAGES}/loop.liquid`]: "{% assign context.session.self = context.session %}",
  });
  await get("/");
  expect(await get("/")).toBe('{"9":1,"2":4.0}');
  expect((await send("/loop")).status).toBe(500);
  expect(errors).toEqual([expect.stringContaining("holds itself")]);
});

test("front matter that ends too early is faulted inside itself", async () => {
  const { get, errors } = appWith({ [`${PAGES}/index.liquid`]: page("a: [", "text") });
  await get("/");
  expect(errors[0]).toContain("index.liquid:2:5: Invalid YAML");
});

test("context names the instance, and the layout by its older name too", async () => {
  const { get } = appWith({ [`${PAGES}/index.liquid`]: "{{ context.instance.id }} {{ context.page.layout_name }}" });
  expect(await get("/")).toBe("1 application");
});
