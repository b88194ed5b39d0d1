import { environment, standard } from "@decant/liquid";
import fc from "fast-check";
import sqlite from "node-sqlite3-wasm";
import { expect, test } from "vitest";
import { table } from "../sqlite/table.js";

const rows = Array.from({ length: 40 }, (_, id) => ({
  id,
  kind: ["green", "black", null][id % 3],
  price: (id * 7) % 10,
  available: id % 4 !== 0,
}));
const database = new sqlite.Database();
database.exec("CREATE TABLE teas (id INTEGER, kind TEXT, price INTEGER, available INTEGER, cost INTEGER DEFAULT 1)");
for (const row of rows)
  database.run("INSERT INTO teas (id, kind, price, available) VALUES (?, ?, ?, ?)", Object.values(row));

const env = environment().use(standard()).build();

function render(source: string) {
  const queries = [];
  const logged = { all: (sql, values) => queries.push(sql) && database.all(sql, values) };
  const teas = table(logged, "teas", { id: "number", kind: "text", price: "number", available: "boolean" });
  return { output: env.renderSync(source, { teas }), queries };
}

test("where, sort, limit and offset reach SQLite as one query", () => {
  const { output, queries } = render(
    "{% assign list = teas | where: 'kind', 'green' | where: 'available' | sort: 'price' %}{% for tea in list limit: 2 offset: 1 %}{{ tea.id }} {% endfor %}",
  );
  expect(output).toBe("3 33 ");
  expect(queries).toEqual([
    expect.stringContaining('WHERE "kind" = ? AND "available" = 1 ORDER BY "price" NULLS LAST, rowid LIMIT ? OFFSET ?'),
  ]);
});

test("size counts and first takes one row, each once a render", () => {
  const { output, queries } = render("{{ teas.size }} {{ teas | size }} {{ teas.first.id }} {{ teas[0].kind }}");
  expect(output).toBe("40 40 0 green");
  expect(queries.map((sql) => sql.includes("count(*)"))).toEqual([true, false]);
});

test("a template's text stays out of the SQL, and unlisted columns out of reach", () => {
  const { output, queries } = render(
    `{{ teas | where: 'cost', 1 | size }} {{ teas | sort: 'id"; DROP TABLE teas; --' | size }} {{ teas | where: 'kind', "' OR 1 --" | size }}`,
  );
  expect(output).toBe("0 40 0");
  expect(queries.join()).not.toMatch(/cost|DROP|OR 1/);
});

test("a table gives what the same rows give as an array", () => {
  const steps = fc.constantFrom(
    "where: 'kind', 'green'",
    "where: 'kind'",
    "where: 'available'",
    "where: 'available', false",
    "where: 'price', 3.0",
    "where: 'price', '3'",
    "sort: 'price'",
    "sort: 'kind'",
    "sort: 'nothing'",
    "reverse",
    "slice: -7, 5",
  );
  const uses = fc.constantFrom(
    "{{ list.size }}",
    "{{ list.first.id }}-{{ list.last.id }}",
    "{% for t in list reversed limit: 3 offset: 2 %}{{ t.id }},{% else %}none{% endfor %}",
    "{{ list | map: 'id' | join }}",
    "{% if list == empty %}empty{% endif %}",
  );
  fc.assert(
    fc.property(fc.array(steps, { maxLength: 4 }), uses, (chain, use) => {
      const source = `{% assign list = ${["teas", ...chain].join(" | ")} %}${use}`;
      expect(render(source).output).toBe(env.renderSync(source, { teas: rows }));
    }),
    { seed: 1, numRuns: 400 },
  );
});
