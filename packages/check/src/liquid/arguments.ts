// What the checks of a partial's arguments have in common.
import type { NamedArgument } from "@decant/core";
import type { CheckContext, Edit } from "../check.js";
import type { SourceFile } from "../project/source-file.js";
import { type Call, callsOf, targetOf } from "./calls.js";
import { type DocParameter, docOf } from "./doc.js";

type Context = Pick<CheckContext, "file" | "project" | "report">;

interface DocumentedCall {
  readonly call: Call;
  readonly name: NonNullable<Call["name"]>;
  readonly parameters: ReadonlyMap<string, DocParameter>;
}

/** The file's calls of partials that declare parameters. */
export function documentedCalls({ file, project }: Context): DocumentedCall[] {
  return callsOf(file).flatMap((call) => {
    const target = targetOf(call, file, project);
    const parameters = (target && docOf(target)?.parameters) ?? [];
    if (!call.name || parameters.length === 0) return [];
    return { call, name: call.name, parameters: new Map(parameters.map((each) => [each.name.value, each])) };
  });
}

/** A function is a partial that is called for its result. */
export function isFunctionCall({ tag }: Call): boolean {
  return tag.name.startsWith("function");
}

/** Takes the argument out, with the comma and the space before it. */
export function removalOf({ start, end }: NamedArgument, { text }: SourceFile): Edit {
  let from = start;
  while (/[\s,]/.test(text.charAt(from - 1))) from--;
  return { start: from, end, text: "" };
}

/** The last of several arguments of one name counts, so a repeat is safe to remove only if all say the same. */
export function reportRepeats({ file, report }: Context, call: Call): void {
  const textOf = ({ value }: NamedArgument): string => file.text.slice(value.start, value.end);
  const previous = new Map<string, NamedArgument>();
  for (const argument of call.arguments) {
    const name = argument.name.value;
    const earlier = previous.get(name);
    previous.set(name, argument);
    if (!earlier) continue;
    const message = `The argument '${name}' is given more than once. Only the last one counts.`;
    const suggestions = [
      { message: `Remove the earlier '${name}'`, edits: [removalOf(earlier, file)] },
      { message: `Remove this '${name}'`, edits: [removalOf(argument, file)] },
    ];
    report(
      argument,
      message,
      textOf(earlier) === textOf(argument) ? { fix: [removalOf(argument, file)] } : { suggestions },
    );
  }
}
