// The build loads this file before core exists, so it imports only types.
import type * as ohm from "ohm-js";
import type { Pattern, Rule, RuleTable } from "../grammar/table.js";

/** The fields of `ohm-js` expressions, which its type declarations leave out. */
interface OhmExpression {
  readonly terms: OhmExpression[];
  readonly factors: OhmExpression[];
  readonly expr: OhmExpression;
  readonly obj: string;
  readonly from: string;
  readonly to: string;
  readonly index: number;
  readonly ruleName: string;
  readonly args: OhmExpression[];
  readonly pattern: RegExp;
}

interface OhmRule {
  readonly body: OhmExpression;
  readonly description?: string | null;
}

/** Rules that the linker provides itself. */
const PRIMITIVES = new Set(["any", "end", "caseInsensitive", "applySyntactic"]);

/** The rules that the grammar itself declares. One without a parent also brings Ohm's built-in rules. */
export function ruleTable(grammar: ohm.Grammar, source: string): RuleTable {
  const rules: Rule[] = [];
  const isRoot = grammar.superGrammar.isBuiltIn();
  const inheritedRules = grammar.superGrammar.rules as unknown as Record<string, OhmRule | undefined>;
  for (const name in grammar.rules) {
    if (PRIMITIVES.has(name) || !(isRoot || Object.hasOwn(grammar.rules, name))) continue;
    const { body, description } = grammar.rules[name] as unknown as OhmRule;
    const inherited = isRoot ? undefined : inheritedRules[name]?.body;
    const operation = !inherited ? "define" : body.constructor.name === "Extend" ? "extend" : "override";
    rules.push({ name, operation, ...(description ? { description } : {}), body: pattern(body, inherited) });
  }
  return { format: 1, source, rules };
}

function pattern(expression: OhmExpression, inherited: OhmExpression | undefined): Pattern {
  if (expression === inherited) return { type: "inherited" };
  const convert = (part: OhmExpression): Pattern => pattern(part, inherited);
  const kind = expression.constructor.name;
  switch (kind) {
    case "Terminal":
      return { type: "text", text: expression.obj };
    case "Range":
      return {
        type: "range",
        from: expression.from.codePointAt(0) as number,
        to: expression.to.codePointAt(0) as number,
      };
    case "UnicodeChar":
      return { type: "regexp", source: expression.pattern.source, flags: "u" };
    case "Param":
      return { type: "parameter", index: expression.index };
    case "Apply":
      return { type: "apply", rule: expression.ruleName, arguments: expression.args.map(convert) };
    case "Alt":
    case "Extend":
    case "Splice":
      return { type: "choice", parts: expression.terms.map(convert) };
    case "Seq":
      return { type: "sequence", parts: expression.factors.map(convert) };
    default:
      if (!(kind in WRAPPERS)) throw new TypeError(`Decant cannot compile the Ohm expression ${expression}`);
      return { type: WRAPPERS[kind as keyof typeof WRAPPERS], part: convert(expression.expr) };
  }
}

const WRAPPERS = {
  Star: "star",
  Plus: "plus",
  Opt: "optional",
  Not: "not",
  Lookahead: "ahead",
  Lex: "lexical",
} as const;
