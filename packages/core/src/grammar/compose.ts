import { LiquidError } from "../errors/liquid-error.js";
import type { Action, Grammar } from "./grammar.js";
import type { Pattern, Rule } from "./table.js";

/** A grammar, and the name of the plugin that brought it. */
export interface Layer {
  readonly grammar: Grammar;
  readonly owner: string;
}

export interface ComposedRule {
  readonly name: string;
  readonly body: Pattern;
  readonly description: string | undefined;
  readonly action: Action | undefined;
}

/**
 * Merges the rules of all plugins. Their order does not decide what composes: definitions apply
 * first, then overrides, then extensions, of which the later plugin's is tried first.
 */
export function compose(layers: readonly Layer[]): ReadonlyMap<string, ComposedRule> {
  const rules = new Map<string, Rule>();
  for (const operation of ["define", "override", "extend"] as const) {
    const owners = new Map<string, string>();
    for (const { grammar, owner } of layers) {
      if (grammar.rules.format !== 1) throw conflict(`The grammar of '${owner}' needs a later version of Decant`);
      for (const rule of grammar.rules.rules) {
        if (rule.operation !== operation) continue;
        const previous = rules.get(rule.name);
        if (operation !== "define" && !previous)
          throw conflict(`'${owner}' changes the rule '${rule.name}', which no plugin defines`);
        const body = previous
          ? replaceLeaves(rule.body, (leaf) => (leaf.type === "inherited" ? previous.body : leaf))
          : rule.body;
        // Rules that keep the inherited body can be stacked. Any other pair would lose one of the two.
        if (operation === "define" || (body === rule.body && owner !== CORE))
          claim(owners, rule.name, owner, operation);
        rules.set(rule.name, { ...previous, ...rule, body });
      }
    }
  }
  const actions = composeActions(layers, rules);
  return new Map(
    [...rules].map(([name, { body, description }]) => [name, { name, body, description, action: actions.get(name) }]),
  );
}

export const CORE = "core";

/** An action for another grammar's rule replaces that grammar's own. */
function composeActions(layers: readonly Layer[], rules: ReadonlyMap<string, Rule>): Map<string, Action> {
  const actions = new Map<string, Action>();
  const replacers = new Map<string, string>();
  for (const { grammar, owner } of layers) {
    for (const [name, action] of Object.entries(grammar.actions ?? {})) {
      if (!rules.has(name)) throw conflict(`'${owner}' has an action for the rule '${name}', which no plugin defines`);
      const isOwn =
        owner === CORE || grammar.rules.rules.some((rule) => rule.name === name && rule.operation === "define");
      if (!isOwn) claim(replacers, name, owner, "replace the action of");
      if (!isOwn || !replacers.has(name)) actions.set(name, action);
    }
  }
  return actions;
}

function claim(owners: Map<string, string>, rule: string, owner: string, verb: string): void {
  const rival = owners.get(rule);
  if (rival !== undefined) throw conflict(`The plugins '${rival}' and '${owner}' both ${verb} the rule '${rule}'`);
  owners.set(rule, owner);
}

function conflict(reason: string): LiquidError {
  return new LiquidError("configuration", reason);
}

/** Rebuilds the pattern with other leaves. It is returned as it is if none changes. */
export function replaceLeaves(pattern: Pattern, replace: (leaf: Pattern) => Pattern): Pattern {
  const replaceAll = (parts: readonly Pattern[]): readonly Pattern[] | undefined => {
    const replaced = parts.map((part) => replaceLeaves(part, replace));
    return replaced.some((part, index) => part !== parts[index]) ? replaced : undefined;
  };
  if ("parts" in pattern) {
    const parts = replaceAll(pattern.parts);
    return parts ? { ...pattern, parts } : pattern;
  }
  if ("part" in pattern) {
    const part = replaceLeaves(pattern.part, replace);
    return part === pattern.part ? pattern : { ...pattern, part };
  }
  if (pattern.type !== "apply") return replace(pattern);
  const replaced = replaceAll(pattern.arguments);
  return replaced ? { ...pattern, arguments: replaced } : pattern;
}

/** Ohm skips spaces between the terms of a rule whose name starts with a capital. */
export function isSyntactic(rule: string): boolean {
  return rule.charAt(0) === rule.charAt(0).toUpperCase();
}

/** How many values the pattern gives to an action. */
export function arity(pattern: Pattern): number {
  if (pattern.type === "not") return 0;
  if (pattern.type === "sequence") return pattern.parts.reduce((sum, part) => sum + arity(part), 0);
  if ("parts" in pattern) return pattern.parts[0] ? arity(pattern.parts[0]) : 0;
  return "part" in pattern ? arity(pattern.part) : 1;
}

/** Whether the rule's value is the text that it matched. */
export function yieldsText({ name, body, action }: ComposedRule): boolean {
  return !action && (arity(body) !== 1 || (!isSyntactic(name) && repeats(body)));
}

function repeats(pattern: Pattern): boolean {
  if (pattern.type === "not") return false;
  if ("parts" in pattern) return pattern.parts.some(repeats);
  return "part" in pattern && (!["ahead", "lexical"].includes(pattern.type) || repeats(pattern.part));
}
