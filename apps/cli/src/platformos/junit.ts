import type { TestResult } from "@decant/platformos-runtime";

/** One `testcase` for each file, in the XML that CI services read. */
export function junit(results: readonly TestResult[]): string {
  const errors = results.filter(({ error }) => error !== undefined).length;
  const failures = results.filter(({ success }) => !success).length - errors;
  const time = seconds(results.reduce((sum, { duration }) => sum + duration, 0));
  const counts = `tests="${results.length}" failures="${failures}" errors="${errors}" time="${time}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="decant test" ${counts}>`,
    ...results.map(testCase),
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}

function testCase({ name, path, assertions, duration, success, failures, error }: TestResult): string {
  const start = `    <testcase name="${xml(name)}" classname="${xml(path)}" file="${xml(path)}" assertions="${assertions}" time="${seconds(duration)}"`;
  if (success) return `${start}/>`;
  const text = [
    ...(error === undefined ? [] : [error]),
    ...failures.map(({ field, message }) => `${field}: ${message}`),
  ].join("\n");
  const element = error === undefined ? "failure" : "error";
  return `${start}>\n      <${element} message="${xml(text.split("\n", 1)[0] ?? "")}">${xml(text)}</${element}>\n    </testcase>`;
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

/** XML cannot hold most control characters, even as references. */
function xml(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
