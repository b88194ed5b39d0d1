import type { Token } from "./grammars.js";

type Classes = Readonly<Record<string, string>>;

/** Rouge's short class for each of Prism's token types. An empty class is plain text. */
const COMMON: Classes = {
  annotation: "nd",
  atrule: "k",
  "attr-name": "na",
  "attr-value": "s",
  attribute: "nd",
  bold: "gs",
  boolean: "kc",
  builtin: "nb",
  cdata: "cp",
  char: "sc",
  "class-name": "nc",
  comment: "c1",
  constant: "no",
  coord: "p",
  decorator: "nd",
  deleted: "gd",
  doctype: "cp",
  entity: "ni",
  function: "nf",
  important: "k",
  inserted: "gi",
  "interpolation-punctuation": "si",
  italic: "ge",
  key: "na",
  keyword: "k",
  macro: "cp",
  namespace: "nn",
  null: "kc",
  number: "mi",
  operator: "o",
  prolog: "cp",
  property: "nl",
  punctuation: "p",
  regex: "sr",
  selector: "nt",
  shebang: "c",
  string: "s",
  "string-literal": "s",
  symbol: "ss",
  tag: "nt",
  text: "",
  title: "gh",
  url: "sx",
  variable: "nv",
};

const SCRIPT: Classes = { plain: "nx", function: "nx", "class-name": "nx", constant: "nx", string: "quoted" };
const STYLES: Classes = { comment: "c", number: "m", string: "quoted" };
const MARKUP: Classes = { comment: "c", punctuation: "inherit", namespace: "inherit", "attr-equals": "na" };
const SETTINGS: Classes = { comment: "c", key: "py", value: "s", section: "nn", table: "nn" };
const NAMES: Classes = { plain: "n" };
const C_FAMILY: Classes = {
  plain: "n",
  function: "n",
  constant: "n",
  "class-name": "n",
  boolean: "nb",
  directive: "cp",
};

/**
 * Where a lexer of Rouge's departs from the common classes. `plain` is for the words that Prism leaves unmarked,
 * `quoted` goes by the kind of quote, and `inherit` takes the class of the token around it.
 */
const BY_LEXER: Readonly<Record<string, Classes>> = {
  c: C_FAMILY,
  console: { "shell-symbol": "gp", output: "go", function: "nb", string: "quoted", comment: "c" },
  cpp: C_FAMILY,
  csharp: { ...NAMES, "class-name": "n", number: "m", boolean: "k" },
  css: STYLES,
  diff: { prefix: "inherit" },
  markdown: { blockquote: "gt", title: "gu", list: "p" },
  docker: { comment: "c" },
  elixir: NAMES,
  go: { ...NAMES, function: "n", comment: "c", number: "m", builtin: "kt", boolean: "no" },
  haskell: { ...NAMES, hvariable: "n", constant: "kt" },
  html: MARKUP,
  ini: SETTINGS,
  java: { ...NAMES, function: "na", punctuation: "o" },
  javascript: SCRIPT,
  json: { string: "s2", operator: "p" },
  jsx: SCRIPT,
  kotlin: NAMES,
  liquid: { plain: "nv", delimiter: "p", string: "quoted", object: "nv", boolean: "kc" },
  lua: NAMES,
  php: { string: "quoted", delimiter: "cp" },
  properties: SETTINGS,
  python: { ...NAMES, function: "n", boolean: "bp", "class-name": "nc", "triple-quoted-string": "s" },
  r: { ...NAMES, number: "m", string: "quoted" },
  ruby: { ...NAMES, string: "quoted", "string-literal": "quoted", boolean: "kp", variable: "vi", builtin: "no" },
  rust: { ...NAMES, "class-name": "n", macro: "nd" },
  scala: { ...NAMES, punctuation: "o", builtin: "n", function: "nf" },
  scss: { ...STYLES, comment: "c1" },
  shell: { comment: "c", string: "quoted", function: "", builtin: "nb", parameter: "nt", number: "", punctuation: "o" },
  sql: { ...NAMES, function: "k" },
  swift: { ...NAMES, "class-name": "kt" },
  toml: { ...SETTINGS, title: "nn" },
  typescript: SCRIPT,
  xml: MARKUP,
  yaml: { plain: "s", punctuation: "pi", boolean: "no", null: "no", number: "m", datetime: "s", scalar: "s" },
};

/** The class of words that are no token to Prism. */
export function plainClass(lexer: string): string {
  return BY_LEXER[lexer]?.plain ?? "";
}

function refined(name: string, text: string): string {
  if (name === "quoted") return text.startsWith("'") ? "s1" : "s2";
  if (name === "c1" && text.startsWith("/*")) return "cm";
  if (name === "mi") return /^0x/i.test(text) ? "mh" : text.includes(".") ? "mf" : name;
  return name;
}

/** The class of a token, or `undefined` if it takes that of the token around it. */
export function tokenClass(token: Token, lexer: string): string | undefined {
  const own = BY_LEXER[lexer];
  for (const type of [token.type].concat(token.alias ?? [])) {
    const name = own?.[type] ?? COMMON[type];
    if (name === "inherit") return undefined;
    if (typeof name === "string") return refined(name, leadingText(token));
  }
  return undefined;
}

function leadingText({ content }: Token): string {
  const first = Array.isArray(content) ? content[0] : content;
  return typeof first === "object" ? leadingText(first) : (first ?? "");
}
