import { type Builder, defineTag, type Expression, type Instruction, type Operand, type Tag } from "@decant/core";

const CONDITION = { rule: "Condition", lax: "laxCondition" };

const conditionalSyntax = {
  markup: CONDITION,
  body: "block",
  branches: { elsif: { markup: CONDITION, usage: "elsif condition" }, else: {} },
  blank: "collapse",
} as const;

export const ifTag = defineTag<Expression, Expression>({
  name: "if",
  description: "Renders the first branch whose condition holds. Only nil and false fail.",
  usage: "if condition",
  example: ["{% if 2 > 3 %}a{% elsif 'tea' contains 'e' %}b{% else %}c{% endif %}", "b"],
  ...conditionalSyntax,
  lower: (tag, ir) => conditional(ir.expression(tag.markup), tag, ir),
});

export const unless = defineTag<Expression, Expression>({
  name: "unless",
  description: "Like `if`, with the first condition turned round.",
  usage: "unless condition",
  example: ["{% unless 2 > 3 %}a{% else %}b{% endunless %}", "a"],
  ...conditionalSyntax,
  lower: (tag, ir) => conditional(ir.choose(ir.expression(tag.markup), ir.constant(false), ir.constant(true)), tag, ir),
});

function conditional(condition: Operand, { body, branches }: Tag<Expression, Expression>, ir: Builder): Instruction {
  const cases = [{ condition, body: ir.block(body) }];
  for (const branch of branches) {
    // Branches after the first `else` are allowed, and never run.
    if (branch.name === "else") return ir.branch(cases, ir.block(branch.body));
    cases.push({ condition: ir.expression(branch.markup), body: ir.block(branch.body) });
  }
  return ir.branch(cases);
}
