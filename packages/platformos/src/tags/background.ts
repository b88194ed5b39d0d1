import {
  type Builder,
  type Context,
  defineTag,
  LiquidError,
  type MaybePromise,
  type Operand,
  type Tag,
  type Template,
} from "@decant/core";
import { after, magnitude, mapEach, member, toNumber, unwrapSafe } from "@decant/core/values";
import type { Job } from "../host/host.js";
import { hostOf } from "../host/host-of.js";
import { JOB_FORMAT, type JobTask } from "../host/job.js";
import { toJson } from "../values/json.js";
import { textOf } from "../values/printing.js";
import { type Arguments, argumentNames, type Call, lowerArguments, type Operands } from "./markup.js";
import { loadPartial, partialName } from "./partial-calls.js";
import { lowerWrite, writeScope } from "./targets.js";

const SETTINGS = ["delay", "priority", "max_attempts", "source_name"];
const PRIORITIES: readonly unknown[] = ["low", "default", "high"] satisfies Job["priority"][];
const MOST_ATTEMPTS = 5;

/** Neither the session nor the constants, which would then be stored in the queue. */
const KEPT_CONTEXT = ["params", "location", "language", "environment", "current_user", "is_xhr", "visitor", "tests"];

export const background = defineTag<Call | Operands>({
  name: "background",
  description:
    "Has a partial, or without `=` its body, run later as a job that sees only copies of the arguments. `delay` is in minutes, `priority` is `low`, `default` or `high`, and `max_attempts` is at most 5. The variable gets the job's id.",
  usage:
    "background name = 'partial', delay: minutes, priority: 'high', max_attempts: 3, source_name: 'label', key: value",
  example: ["{% background delay: 5, cups: 2 %}{% log cups %}{% endbackground %}queued", "queued"],
  markup: { rule: "BackgroundMarkup", lax: "LaxBackgroundMarkup" },
  body: "block",
  standsAlone: (markup) => "target" in markup,
  blank: "always",
  scope({ markup }) {
    const variables = argumentNames(markup).filter((name) => !SETTINGS.includes(name));
    if (!("target" in markup)) return { binds: variables };
    return { ...writeScope(markup), partial: { name: markup.subject, isIsolated: true, variables } };
  },
  lower(tag, ir) {
    const { markup } = tag;
    const code = "target" in markup ? ir.call(partialCode, [ir.expression(markup.subject)]) : lowerBlock(tag, ir);
    const id = ir.call(enqueue, [code, lowerArguments(markup.arguments, ir)]);
    return "target" in markup ? lowerWrite(markup, id, ir) : ir.run(id);
  },
});

/** A partial that is missing fails here, where its author will look. */
function partialCode(name: unknown, context: Context): MaybePromise<JobTask["code"]> {
  return after(loadPartial(name, context), () => ({ partial: partialName(name) }));
}

/** A job may run in another process, so it carries the body as text, on the lines where it stood. */
function lowerBlock({ body, start }: Tag, ir: Builder): Operand {
  const [open, close] = ir.options.delimiters.tag;
  const blockCode = (fragment: Template): JobTask["code"] => {
    const { source, name, tree } = fragment;
    const text = "\n".repeat(fragment.position(tree.start).line - 1) + source.slice(tree.start, tree.end);
    return {
      source: source.startsWith(open, start) ? `${open}#${close}${text}` : `${open}liquid ${text}\n${close}`,
      name,
    };
  };
  return ir.call(blockCode, [ir.template(body)]);
}

function enqueue(code: JobTask["code"], given: Arguments, context: Context): MaybePromise<string> {
  const number = (name: string): number => Number(magnitude(toNumber(given.get(name))));
  const priority = unwrapSafe(given.get("priority")) ?? "default";
  if (!PRIORITIES.includes(priority))
    throw new LiquidError("invalid-argument", "The priority must be 'low', 'default' or 'high'");
  const settings = {
    delay: Math.max(0, number("delay")),
    priority: priority as Job["priority"],
    maxAttempts: Math.min(Math.max(1, Math.trunc(number("max_attempts"))), MOST_ATTEMPTS),
  };
  const variables = new Map([...given].filter(([name]) => !SETTINGS.includes(name)));
  const json = after(keptContext(context), (kept) =>
    toJson({ format: JOB_FORMAT, code, variables, context: kept }, context, null),
  );
  return after(json, (payload) =>
    after(textOf(given.get("source_name"), context), (sourceName) => {
      context.retain(payload.length);
      return hostOf(context).enqueue({ payload, ...settings, sourceName: sourceName || undefined });
    }),
  );
}

function keptContext(context: Context): MaybePromise<Map<string, unknown>> {
  const entries = after(context.getGlobal("context"), (object) =>
    mapEach(KEPT_CONTEXT, (name) => after(member(object, name, context), (value) => [name, value] as const)),
  );
  return after(entries, (all) => new Map(all.filter(([, value]) => value !== undefined)));
}
