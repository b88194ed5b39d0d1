import { createLinter, type Linter } from "@decant/check";
import { compiler } from "@decant/compiler";
import { LiquidError, parseJson, type Template, untrusted } from "@decant/core";
import type { Draft } from "../draft.js";
import type { Outcome, Problem, Report } from "../report.js";
import { DATA_NAME, DraftFiles } from "./draft-files.js";
import { codeOf, treeOf, usesOf, vocabularyOf } from "./inspect.js";

/** Lints and renders a draft. A fault of the draft is part of the report, and anything else is thrown. */
export async function examine(draft: Draft): Promise<Report> {
  const files = new DraftFiles(draft);
  const data = await attempt(() => readData(draft.data));
  const variables = data instanceof LiquidError ? [] : keysOf(data);

  // The linter loads the flavor on demand. Rendering starts from the same environment, so the two agree.
  const linter = await createLinter({
    flavor: draft.flavor,
    files: files.texts,
    environment: (flavor) => flavor.options({ limits: untrusted }),
    config: { UndefinedObject: { globals: variables }, MissingAsset: { enabled: false } },
  });
  const env = linter.project.conventions.environment
    .use(compiler({ after: 0 }))
    .loader(files.loader)
    .options({ limits: untrusted })
    .build();

  const template = await attempt(() => env.parse(draft.template, files.templatePath));
  const { outcome, problems } = await render(template, data, files);
  const parsed = template instanceof LiquidError ? undefined : template;
  return {
    outcome,
    problems: merged([...files.problems, ...(await lint(linter, files))], problems),
    vocabulary: vocabularyOf(env, variables),
    tree: parsed && treeOf(parsed.tree),
    uses: parsed && unlessFaulty(await attempt(() => usesOf(parsed, files))),
    code: parsed && unlessFaulty(await attempt(() => codeOf(parsed))),
  };
}

function readData(json: string): object {
  const data = json.trim() === "" ? {} : parseJson(json, DATA_NAME);
  if (/^\s*(?:\{|$)/.test(json)) return data as object;
  throw new LiquidError("invalid-data", "The data must be an object, whose keys are the variables", {
    source: { name: DATA_NAME, text: json },
    offset: json.search(/\S/),
  });
}

function keysOf(hash: object): string[] {
  return hash instanceof Map ? [...hash.keys()] : Object.keys(hash);
}

async function render(
  template: Template | LiquidError,
  data: object | LiquidError,
  files: DraftFiles,
): Promise<{ outcome: Outcome; problems: Problem[] }> {
  const problems: Problem[] = [];
  const failed = (error: LiquidError) => ({
    outcome: { ok: false as const, message: error.message },
    problems: [files.problemOf(error, "error"), ...problems],
  });
  if (data instanceof LiquidError) return failed(data);
  if (template instanceof LiquidError) return failed(template);

  const onWarning = (warning: LiquidError): void => void problems.push(files.problemOf(warning, "warning"));
  const output = await attempt(() => template.render(data, { onWarning }));
  if (output instanceof LiquidError) return failed(output);
  return { outcome: { ok: true, output }, problems };
}

async function lint(linter: Linter, files: DraftFiles): Promise<Problem[]> {
  return (await linter.check()).map(({ severity, message, check, file, start, end }) => ({
    severity,
    message,
    source: check,
    place: files.place(file, start, end),
  }));
}

/** A loop can raise one warning many times, and the linter has often found an error before the render meets it. */
function merged(linted: readonly Problem[], raised: readonly Problem[]): Problem[] {
  const distinct = new Map(raised.map((problem) => [JSON.stringify(problem), problem]));
  const isKnown = ({ place }: Problem): boolean =>
    linted.some(
      ({ severity, place: other }) =>
        severity === "error" &&
        place &&
        other?.file === place.file &&
        other.start <= place.end &&
        place.start <= other.end,
    );
  return [...[...distinct.values()].filter((problem) => !isKnown(problem)), ...linted];
}

async function attempt<T>(step: () => T | Promise<T>): Promise<T | LiquidError> {
  try {
    return await step();
  } catch (thrown) {
    if (thrown instanceof LiquidError) return thrown;
    throw thrown;
  }
}

function unlessFaulty<T>(result: T | LiquidError): T | undefined {
  return result instanceof LiquidError ? undefined : result;
}
