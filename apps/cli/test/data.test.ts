import { expect, test } from "vitest";
import { decant, folderWith } from "./support.js";

const TEMPLATE =
  "{% for r in rows %}{{ r.zip }}|{{ r.name }}|{{ r.price | times: r.count }}|{% if r.count > 2 and r.sold %}many{% endif %};\n{% endfor %}";
const OUTPUT = "01234|Café, €|13.5|many;\n10115|Tea|1200.5|;\n";
const CSV = 'zip,name,price,count,sold\n01234,"Café, €",4.50,3,true\n10115,Tea,1200.50,1,false\n';
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

const render = (file, content, ...flags) =>
  decant(folderWith({ "t.liquid": TEMPLATE, [file]: content }), ["render", "t.liquid", "--data", file, ...flags]);

test.each([
  [
    "d.json",
    '{"rows": [{"zip": "01234", "name": "Café, €", "price": 4.5, "count": 3, "sold": true}, {"zip": "10115", "name": "Tea", "price": 1200.5, "count": 1}]}',
  ],
  [
    "d.YML",
    utf16(
      'rows:\r\n  - &a { zip: 01234, name: "Café, €", price: 4.5, count: 3, sold: true }\r\n  - { <<: *a, zip: 10115, name: Tea, price: 1200.5, count: 1 }',
    ),
  ],
  [
    "d.toml",
    '\uFEFFrows = [{ zip = "01234", name = "Café, €", price = 4.5, count = 3, sold = true }, { zip = "10115", name = "Tea", price = 1200.5, count = 1 }]',
  ],
  ["rows.csv", CSV],
  ["rows.CSV", windows1252(CSV.replaceAll("\n", "\r\n"))],
  ["rows.csv", `Price list,,,,\n\n${CSV.replace("true\n", "TRUE\n,,,,\n\n")}`],
  ["rows.csv", "zip;name;price;count;sold\n01234;Café, €;4,50;3;true\n10115;Tea;1.200,50;1;false"],
  ["rows.csv", "sep=|\nzip|name|price|count|sold\n01234|Café, €|4.50|3|true\n10115|Tea|1,200.50|1|false"],
  ["rows.csv", utf16("zip\tname\tprice\tcount\tsold\n01234\tCafé, €\t4.50\t3\ttrue\n10115\tTea\t1200.50\t1\n")],
])("%s, saved in one more way, gives the same result (%#)", (file, content) => {
  expect(render(file, content)).toMatchObject({ status: 0, stdout: OUTPUT });
});

test("a template in UTF-16 with CRLF gives the same result, unless line ends are kept", () => {
  const folder = folderWith({ "T.LIQUID": utf16(TEMPLATE.replace("\n", "\r\n")), "rows.csv": CSV });
  expect(decant(folder, ["render", "T.LIQUID", "--data", "rows.csv"]).stdout).toBe(OUTPUT);
  expect(decant(folder, ["render", "T.LIQUID", "--data", "rows.csv", "--keep-crlf"]).stdout).toBe(
    OUTPUT.replaceAll("\n", "\r\n"),
  );
});

test("numbers print as the file has them", () => {
  const folder = folderWith({
    "a.csv": "n\n4.50",
    "b.yaml": "n: 4.0\nbig: 9007199254740993\nyears: { 2026: a, 2025: b }",
    "c.toml": "f = 4.0\nat = 2026-01-01T10:00:00+09:00",
  });
  const source = "{{ a[0].n }} {{ n }} {{ big }} {{ years }} {{ f }} {{ at | date: '%H%z' }}";
  expect(
    decant(folder, ["render", "-", "--data", "a.csv", "--data", "b.yaml", "--data", "c.toml"], source).stdout,
  ).toBe('4.50 4.0 9007199254740993 {"2026"=>"a", "2025"=>"b"} 4.0 10+0900');
});

test("files merge in order, a name binds a file, and --set comes last", () => {
  const folder = folderWith({ "a.json": '{"user": {"name": "A", "age": 1}}', "b.yaml": "user: { age: 2 }" });
  const settings = ["user.name=B=C", "zip=007", "n=1.10", "on=true", "__proto__.x=1"].flatMap((setting) => [
    "--set",
    setting,
  ]);
  const source = "{{ user }} {{ old.user.age }} {{ zip }} {{ n }} {% if on == true %}on{% endif %}[{{ x }}]";
  expect(
    decant(folder, ["render", "-", ...settings, "--data", "a.json", "--data", "b.yaml", "--data", "old=a.json"], source)
      .stdout,
  ).toBe('{"name"=>"B=C", "age"=>2} 1 007 1.10 on[]');
});

test.each([
  ["d.json", '{\n"a": 1,}', "d.json:2:8: Invalid JSON"],
  ["d.yaml", "a: 1\na: 2", "d.yaml:2:1: Invalid YAML: Map keys must be unique"],
  ["d.toml", "a = 1\nb = ", "d.toml:2:5: Invalid TOML"],
  ["rows.csv", 'a,b\n1,"2\n', "Invalid CSV: Quote Not Closed"],
  ["rows.csv", "a,b\n1,2\n1,2,3\n4,5", "rows.csv:3:1: Column 3 has a value here, but no name"],
  ["rows.csv", "a,a\n1,2", "Two columns are called 'a'"],
  ["rows.csv", "a,b;c\n1,2;3", "could be divided by"],
  ["rows.csv", "name;price\nTea;1,200", "rows.csv:2:1: '1,200' could have a decimal mark or a thousands separator"],
])("a faulty or ambiguous %s names the cause (%#)", (file, content, message) => {
  expect(render(file, content)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test("--decimal settles an ambiguous number", () => {
  const read = (mark) => render("rows.csv", "price;count\n1,200;1", "--decimal", mark).stdout;
  expect([read("comma"), read("point")]).toEqual(["||1.2|;\n", "||1200|;\n"]);
});

test.each([
  ["price\n1\n2\nn/a", "rows.csv:4: 'n/a' is no number"],
  ["name,day\na,3/4/2026", "rows.csv:2: '3/4/2026' is a date whose order is not marked"],
  ["name,price\na,1\nTotal,1", "rows.csv:3: this looks like a row of totals"],
])("a doubtful cell is read, with a warning (%#)", (content, message) => {
  expect(render("rows.csv", content)).toMatchObject({ status: 0, stderr: expect.stringContaining(message) });
});
