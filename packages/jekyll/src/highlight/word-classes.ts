/** A word that matches gets the class, if Prism gave it one of `from` and the token before it matches `after`. */
interface WordRule {
  readonly from: readonly string[];
  readonly word?: RegExp;
  readonly after?: RegExp;
  readonly to: string;
}

const PRIMITIVES: WordRule = {
  from: ["k"],
  word: /^(?:void|int|char|float|double|long|short|unsigned|bool|boolean|byte|size_t)$/,
  to: "kt",
};
const DECLARATIONS: WordRule = {
  from: ["k"],
  word: /^(?:var|let|const|function|class|public|private|protected|static|final|extends|implements)$/,
  to: "kd",
};
const IMPORTS: WordRule = { from: ["k"], word: /^(?:import|from|package)$/, to: "kn" };
const FUNCTION_NAMES: WordRule = { from: ["n"], after: /^(?:def|fn|fun|func)$/, to: "nf" };
const SCRIPT: readonly WordRule[] = [
  DECLARATIONS,
  { from: ["nx"], word: /^(?:window|document|Array|Boolean|Date|Error|Math|Number|Object|Promise|String)$/, to: "nb" },
];

/** Distinctions that Rouge's lexers draw and Prism's grammars do not. */
const RULES: Readonly<Record<string, readonly WordRule[]>> = {
  c: [PRIMITIVES],
  cpp: [PRIMITIVES],
  csharp: [PRIMITIVES],
  java: [PRIMITIVES, DECLARATIONS, IMPORTS],
  javascript: SCRIPT,
  jsx: SCRIPT,
  kotlin: [FUNCTION_NAMES],
  liquid: [
    { from: ["k"], word: /^(?:(?:end)?(?:if|unless|case)|els(?:e|if)|when)$/, to: "kr" },
    { from: ["k", "nv", "nf"], after: /^\{%-?$/, to: "nt" },
  ],
  python: [
    IMPORTS,
    FUNCTION_NAMES,
    { from: ["n"], word: /^(?:self|cls)$/, to: "bp" },
    { from: ["n"], after: /^(?:import|from)$/, to: "nn" },
    { from: ["k"], word: /^(?:and|or|not|in|is)$/, to: "ow" },
  ],
  ruby: [
    { from: ["nc"], after: /^module$/, to: "nn" },
    { from: ["n"], word: /^[A-Z]/, to: "no" },
    { from: ["n"], after: /^\.$/, to: "nf" },
    { from: ["n", "k"], word: /^(?:puts|print|require|require_relative|self)$/, to: "nb" },
  ],
  rust: [FUNCTION_NAMES],
  scala: [
    { from: ["n"], word: /^[A-Z]/, after: /^[:[]$/, to: "kt" },
    { from: ["n", "nf"], word: /^[A-Z]/, to: "nc" },
    { from: ["n"], after: /^va[lr]$/, to: "nv" },
    { from: ["n"], after: /^\.$/, to: "py" },
    { from: ["o"], word: /^(?:[:=]|=>|<-)$/, to: "k" },
    FUNCTION_NAMES,
  ],
  shell: [
    {
      from: [""],
      word: /^(?:cat|chmod|cp|cut|grep|head|install|ln|ls|mkdir|mv|rm|sed|sort|sudo|tail|tar|touch)$/,
      to: "nb",
    },
    { from: ["no"], to: "nv" },
  ],
  swift: [FUNCTION_NAMES],
  typescript: SCRIPT,
};

/** The class of a word, given its class so far and the text of the token before it. */
export function wordClass(word: string, name: string, previous: string, lexer: string): string {
  for (const rule of RULES[lexer] ?? []) {
    if (rule.from.includes(name) && (rule.word?.test(word) ?? true) && (rule.after?.test(previous) ?? true))
      return rule.to;
  }
  return name;
}
