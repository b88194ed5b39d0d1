import { openApp, type TestResult, testReport } from "@decant/platformos-runtime";
import { writeOutput } from "../files.js";
import { type AppFlags, appOptions, printLog, requireApp, withoutControls } from "../platformos/app-options.js";
import { junit } from "../platformos/junit.js";
import { EXIT, printJson, UsageError, warn } from "../report.js";

interface Flags extends AppFlags {
  readonly json?: true;
  readonly junit?: string;
  readonly verbose?: true;
}

export async function test(folder: string, name: string | undefined, flags: Flags): Promise<void> {
  requireApp(folder);
  const app = openApp(folder, await appOptions(flags));
  const results: TestResult[] = [];
  const warned = new Set<string>();
  for await (const result of app.test(name)) {
    results.push(result);
    if (!flags.json) console.log(withoutControls(describe(result)));
    for (const entry of result.logs)
      if (flags.verbose || (!result.success && /error/i.test(entry.type))) printLog(entry);
    if (flags.verbose && result.output.trim() !== "") printLog({ type: "output", message: result.output.trim() });
    for (const message of result.warnings.filter((each) => !warned.has(each))) {
      warned.add(message);
      warn({ message: withoutControls(message) });
    }
  }
  await app.close();
  if (results.length === 0) {
    const wanted = name === undefined ? "no tests" : `no test whose name contains '${name}'`;
    throw new UsageError(`${folder} has ${wanted}. A test is a file *_test.liquid under lib/test or lib/tests`);
  }

  const failed = results.filter(({ success }) => !success).length;
  const assertions = results.reduce((sum, result) => sum + result.assertions, 0);
  if (flags.json) printJson(testReport(results));
  else console.log(`${results.length - failed} passed, ${failed} failed, ${counted(assertions)}`);
  if (flags.junit !== undefined) writeOutput(flags.junit, junit(results));
  if (failed > 0) process.exitCode = EXIT.fault;
}

function counted(assertions: number): string {
  return `${assertions} assertion${assertions === 1 ? "" : "s"}`;
}

function describe({ path, success, assertions, failures, error }: TestResult): string {
  const details = [
    ...failures.map(({ field, message }) => (field ? `${field}: ${message}` : message)),
    ...(error?.split("\n") ?? []),
  ];
  return [
    `${success ? "ok  " : "FAIL"} ${path} (${counted(assertions)})`,
    ...details.map((line) => `       ${line}`),
  ].join("\n");
}
