import bash from "refractor/bash";
import c from "refractor/c";
import { refractor, type Syntax } from "refractor/core";
import cpp from "refractor/cpp";
import csharp from "refractor/csharp";
import css from "refractor/css";
import diff from "refractor/diff";
import docker from "refractor/docker";
import elixir from "refractor/elixir";
import go from "refractor/go";
import haskell from "refractor/haskell";
import ini from "refractor/ini";
import java from "refractor/java";
import javascript from "refractor/javascript";
import json from "refractor/json";
import jsx from "refractor/jsx";
import kotlin from "refractor/kotlin";
import liquid from "refractor/liquid";
import lua from "refractor/lua";
import makefile from "refractor/makefile";
import markdown from "refractor/markdown";
import markup from "refractor/markup";
import perl from "refractor/perl";
import php from "refractor/php";
import powershell from "refractor/powershell";
import python from "refractor/python";
import r from "refractor/r";
import ruby from "refractor/ruby";
import rust from "refractor/rust";
import scala from "refractor/scala";
import scss from "refractor/scss";
import shellSession from "refractor/shell-session";
import sql from "refractor/sql";
import swift from "refractor/swift";
import toml from "refractor/toml";
import typescript from "refractor/typescript";
import yaml from "refractor/yaml";

/** Prism's grammar for each of Rouge's languages that has one here. Each costs about a millisecond to import. */
const GRAMMARS: Readonly<Record<string, Syntax>> = {
  c,
  conf: ini,
  console: shellSession,
  cpp,
  csharp,
  css,
  cuda: cpp,
  diff,
  docker,
  elixir,
  go,
  haskell,
  html: markup,
  ini,
  java,
  javascript,
  json,
  "json-doc": json,
  jsx,
  kotlin,
  liquid,
  lua,
  make: makefile,
  markdown,
  objective_c: c,
  perl,
  php,
  powershell,
  properties: ini,
  python,
  r,
  ruby,
  rust,
  sass: scss,
  scala,
  scss,
  shell: bash,
  sql,
  swift,
  toml,
  tsx: typescript,
  typescript,
  vue: markup,
  xml: markup,
  yaml,
};

export interface Token {
  readonly type: string;
  readonly alias?: string | readonly string[];
  readonly content: Tokens;
}

export type Tokens = string | Token | readonly Tokens[];

/** refractor inherits these from Prism without declaring them. They give tokens with no syntax tree of HTML. */
interface Prism {
  tokenize(code: string, grammar: unknown): Tokens;
  readonly hooks: { run(name: string, environment: object): void };
}

/** Prism reads the text around Liquid's tags as HTML, and Rouge leaves it plain. */
function tokenizeLiquid(code: string, tokenizeTag: (tag: string) => Tokens): Tokens {
  const parts = code.split(/(\{[{%](?:[^{}]|\{\{[^{}]*\}\})*\}\}?)/);
  return parts.map((part, index) => (index % 2 === 1 ? tokenizeTag(part) : { type: "text", content: part }));
}

/** Splits code into Prism's tokens. A grammar is built when its language first turns up. */
export function tokenize(code: string, lexer: string): Tokens {
  const syntax = Object.hasOwn(GRAMMARS, lexer) ? GRAMMARS[lexer] : undefined;
  if (!syntax) return code;
  // CSS and JavaScript extend the markup grammar. A fixed order keeps a page independent of the pages before it.
  for (const grammar of [markup, css, javascript, syntax]) refractor.register(grammar);
  const prism = refractor as unknown as Prism;
  const language = syntax.displayName;
  if (syntax === liquid) return tokenizeLiquid(code, (tag) => prism.tokenize(tag, refractor.languages.liquid));
  const run = { code, language, grammar: refractor.languages[language], tokens: code as Tokens };
  // PHP cuts its tags out of the markup around them in these hooks.
  prism.hooks.run("before-tokenize", run);
  run.tokens = prism.tokenize(run.code, run.grammar);
  prism.hooks.run("after-tokenize", run);
  return run.tokens;
}
