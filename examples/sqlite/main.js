// node examples/sqlite/main.js
import { environment, standard } from "@decant/liquid";
import sqlite from "node-sqlite3-wasm";
import { table } from "./table.js";

const database = new sqlite.Database();
database.exec(`
  CREATE TABLE teas (title TEXT, kind TEXT, price INTEGER, available INTEGER);
  INSERT INTO teas VALUES ('Sencha', 'green', 7, 1), ('Assam', 'black', 4, 1), ('Gyokuro', 'green', 19, 1),
    ('Bancha', 'green', 3, 0), ('Gunpowder', 'green', 5, 1);
`);

const logged = {
  all(sql, values) {
    console.error(sql, values);
    return database.all(sql, values);
  },
};

const teas = table(logged, "teas", { title: "text", kind: "text", price: "number", available: "boolean" });
const page = `{% assign green = teas | where: 'kind', 'green' | where: 'available' | sort: 'price' -%}
The two cheapest of {{ green.size }}:{% for tea in green limit: 2 %} {{ tea.title }}{% endfor %}`;

console.log(environment().use(standard()).build().renderSync(page, { teas }));
