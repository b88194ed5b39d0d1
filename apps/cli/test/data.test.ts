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
  ["d.yaml", "a:\u00A01\nb: 2", "This line has a no-break space"],
  ["d.json", "```json\n{}\n```", "Remove the lines of Markdown's code fence"],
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
  ["name,price\na,1\nb,2\nExported today", "rows.csv:4: this looks like a note under the table"],
  ["name,price\na,$4.50", "rows.csv:2: '$4.50' has a currency or a unit"],
  ["name;weight\na;4,5 kg", "rows.csv:2: '4,5 kg' has a currency or a unit"],
  ["name,day\na,46037", "rows.csv:2: '46037' looks like a spreadsheet's number for a date"],
])("a doubtful cell is read, with a warning (%#)", (content, message) => {
  expect(render("rows.csv", content)).toMatchObject({ status: 0, stderr: expect.stringContaining(message) });
});

const print = (file, content, source, ...flags) =>
  decant(folderWith({ [file]: content }), ["render", "-", "--data", file, ...flags], source);

test.each([
  ["Sales report\nname,2023,2024\ntea,1,2", '{"name"=>"tea", "2023"=>1, "2024"=>2}', "line 2, and what is above"],
  ["Sales report,,\nname,2023,2024\ntea,1,2", '{"name"=>"tea", "2023"=>1, "2024"=>2}', "line 2, and what is above"],
  ["Sales report;;\n;;\nname;2023;2024\ntea;1;2", '{"name"=>"tea", "2023"=>1, "2024"=>2}', "line 3, and what is above"],
  ["Sales report,Q1\n\nname,qty\ntea,1", '{"name"=>"tea", "qty"=>1}', "line 3, and what is above"],
  ["Sales,Q1\nBy,Ann\n,\nname,qty\ntea,1", '{"name"=>"tea", "qty"=>1}', "line 4, and what is above"],
  ["Customers\n\nemail\na@x", '{"email"=>"a@x"}', "line 3, and what is above"],
  ["Customers\n\nname\nAnn", '{"Customers"=>"name"}', "If that is a title, use --header-line 3"],
  ["name,qty\n\ntea,1\nmilk,2", '{"name"=>"tea", "qty"=>1}', "taken to be line 1"],
])("the header of %j is found, or the doubt is named", (content, stdout, message) => {
  expect(print("r.csv", content, "{{ r[0] }}")).toEqual({
    status: 0,
    stdout,
    stderr: expect.stringContaining(message),
  });
});

test.each([
  ["Customers\n\nname\nAnn", "--header-line", "3"],
  ['a; "title\nname,qty\nAnn,1', "--header-line", "2"],
  ["name\n\nAnn\n\nBo"],
  ["name,qty\nAnn,1\n\nBo,2\nCy,3"],
  ['name,note\nAnn,"two\nlines"\nBo,1'],
])("%j is read without a warning", (content, ...flags) => {
  expect(print("r.csv", content, "{{ r[0].name }}", ...flags)).toEqual({ status: 0, stdout: "Ann", stderr: "" });
});

test.each([
  ["d.yaml", "&a { n: 1, me: *a, you: { me: *a } }", "{{ me.you.me.n }}"],
  ["d.json", `{"n": 1, "deep": ${'{"a":'.repeat(900)}1${"}".repeat(900)}}`, "{{ n }}"],
])("cyclic or deep data merges with itself (%#)", (file, content, source) => {
  expect(print(file, content, source, "--data", file, "--set", "me.x=1")).toMatchObject({ status: 0, stdout: "1" });
});

test("YAML keeps codes as they are written", () => {
  const content = "codes: [-007, 010.5, +4912345, 00]\nnumbers: [-7, 0.5, +1.5, 0x10, !!int 007]";
  expect(print("d.yaml", content, "{{ codes | join }}; {{ numbers | sort | join }}").stdout).toBe(
    "-007 010.5 +4912345 00; -7 0.5 1.5 7 16",
  );
});

test("YAML may stand between lines of ---, but a second document is refused", () => {
  expect(print("d.yaml", "---\na: 1\n---\n# end\n", "{{ a }}")).toEqual({ status: 0, stdout: "1", stderr: "" });
  expect(print("d.yaml", "a: 1\n---\nb: 2", "").stderr).toContain("d.yaml:2:1: A second YAML document starts here");
});

test.each([
  ["l.0=9", { stdout: '9 {"a"=>2}|1' }],
  ["l[-1].a=9", { stdout: '1 {"a"=>9}|1' }],
  ["l[2]=9", { stdout: '1 {"a"=>2} 9|1' }],
  ["l=[9]", { stdout: "9|1" }],
  ["l.3=9", { status: 2, stderr: "error: Cannot set l.3: l is a list of length 2\n" }],
  ["l.a=9", { status: 2, stderr: "error: Cannot set l.a: l is a list of length 2\n" }],
  ["l.0.a=9", { status: 2, stderr: "error: Cannot set l.0.a: l.0 is neither a hash nor a list\n" }],
  ["l..a=9", { status: 2, stderr: expect.stringContaining("--set takes key=value") }],
])("--set %s reaches into a list, and leaves its alias alone", (setting, outcome) => {
  const content = "l: &l [1, { a: 2 }]\nalias: *l";
  expect(print("d.yaml", content, "{{ l | join }}|{{ alias[0] }}", "--set", setting)).toMatchObject(outcome);
});
