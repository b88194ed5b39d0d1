import {
  type Builder,
  type Context,
  defineTag,
  type Expression,
  type Instruction,
  type Operand,
  type Tag,
} from "@decant/core";
import { rules } from "./case.ohm.js";

export const caseTag = defineTag<Expression, readonly Expression[]>({
  name: "case",
  description:
    "Renders a `when` branch once for each of its values that equals the subject, and `else` if none has so far.",
  usage: "case value",
  example: ["{% case 2 %}{% when 1 %}one{% when 2, 3 %}few{% else %}many{% endcase %}", "few"],
  grammar: {
    rules,
    actions: {
      laxCaseSubject: (_match, subject: Expression) => subject,
      laxWhenValues: (_match, head: Expression, _separators, tail: Expression[]) => [head, ...tail],
    },
  },
  markup: { rule: "CaseSubject", strict: "laxCaseSubject", lax: "laxCaseSubject" },
  body: "block",
  branches: {
    when: {
      markup: { rule: "WhenValues", strict: "laxWhenValues", lax: "laxWhenValues" },
      usage: "when value, value",
    },
    else: { markup: "Nothing", usage: "else" },
  },
  blank: "collapse",
  lower: (tag, ir) => ir.let(undefined, ir.call(undecided, []), (outcome) => ir.sequence(branches(tag, outcome, ir))),
});

function branches(tag: Tag<Expression, readonly Expression[]>, outcome: Operand, ir: Builder): Instruction[] {
  // As a subject, `blank` and `empty` are only the empty string.
  const { start, end } = tag.markup;
  const left: Expression = tag.markup.kind === "keyword" ? { kind: "literal", value: "", start, end } : tag.markup;

  return tag.branches.flatMap((branch) => {
    const { name, markup, body: nodes } = branch;
    if (name === "else") return ir.branch([{ condition: ir.call(isUnmatched, [outcome]), body: ir.block(nodes) }]);
    const conditions = markup.map((right) => {
      const matches = ir.expression({
        kind: "comparison",
        operator: "==",
        left,
        right,
        start: right.start,
        end: right.end,
      });
      return ir.choose(
        matches,
        ir.call(noteMatch, [outcome, ir.constant(branch.end - branch.start)]),
        ir.constant(false),
      );
    });
    const body = conditions.length > 1 ? ir.shared(ir.block(nodes)) : ir.block(nodes);
    return conditions.map((condition) => ir.branch([{ condition, body }]));
  });
}

interface Outcome {
  isMatched: boolean;
}

function undecided(): Outcome {
  return { isMatched: false };
}

function noteMatch(outcome: Outcome, length: number, context: Context): true {
  // Repeated values in nested cases multiply as loops do.
  context.work(1000 + 64 * length);
  outcome.isMatched = true;
  return true;
}

function isUnmatched(outcome: Outcome): boolean {
  return !outcome.isMatched;
}
