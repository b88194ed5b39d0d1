import { existsSync } from "node:fs";
import { type Failure, parseSuite, runSuite, type Suite, type SuiteReport } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { readText } from "../files.js";
import { FLAVORS, type FlavorFlags, loadFlavor } from "../flavor/flavor.js";
import { EXIT, printJson, UsageError } from "../report.js";

export async function conformance(
  targets: readonly string[],
  flags: FlavorFlags & { readonly json?: true },
): Promise<void> {
  const reports: SuiteReport[] = [];
  const own = await loadFlavor(flags);
  for (const target of targets.length > 0 ? targets : [FLAVORS.has(own.name) ? own.name : "standard"]) {
    const isFlavor = FLAVORS.has(target);
    if (!isFlavor && /^\w+$/.test(target) && !existsSync(target))
      throw new UsageError(`'${target}' is no file and no flavor. The flavors are: ${[...FLAVORS.keys()].join(", ")}.`);
    const env = (isFlavor ? await loadFlavor(flags, target) : own).builder.build();
    const suites: Suite[] = isFlavor
      ? flavorSuites(target)
      : [parseSuite(await readText(target, { keepCrlf: true }), target)];
    for (const suite of suites) reports.push(await runSuite(suite, env));
  }

  const passed = reports.reduce((sum, report) => sum + report.passed, 0);
  const failed = reports.reduce((sum, report) => sum + report.failed, 0);
  if (flags.json) printJson({ passed, failed, suites: reports });
  else console.log([...reports.flatMap(describe), `${passed} passed, ${failed} failed`].join("\n"));
  if (failed > 0) process.exitCode = EXIT.fault;
}

function describe({ name, passed, failed, failures }: SuiteReport): string[] {
  const firstOfEachCase = failures.filter((failure, index) => failure.name !== failures[index - 1]?.name);
  return [`${name}: ${passed} of ${passed + failed}`, ...firstOfEachCase.map(describeFailure)];
}

function describeFailure({ name, path, template, expected, output, error }: Failure): string {
  return [
    `  FAIL ${name} (${path})`,
    `    template  ${JSON.stringify(template)}`,
    `    expected  ${expected.map((text) => JSON.stringify(text)).join(" or ") || "an error"}`,
    `    got       ${error?.split("\n", 1)[0] ?? JSON.stringify(output)}`,
  ].join("\n");
}
