import { readdirSync, readFileSync } from "node:fs";
import { type Case, parseSuite } from "@decant/conformance";
import { parseJson } from "@decant/liquid";

export interface Workload extends Case {
  readonly templates: Readonly<Record<string, string>>;
  /** The data as `JSON.parse` reads it, for the engines that have no floats of their own. */
  readonly plainData: object;
}

/** Workloads from a file in the format of a conformance suite. */
export function workloadsFrom(file: string): Workload[] {
  const json = readFileSync(file, "utf8");
  const plain = (JSON.parse(json) as { tests: { data?: object }[] }).tests;
  return parseSuite(json, file).tests.map((test, index) => ({
    ...test,
    templates: test.templates ?? {},
    plainData: plain[index]?.data ?? {},
  }));
}

const OWN = new URL("../workloads/", import.meta.url);

/** Each folder has `page.liquid`, its partials, `data.json`, and Ruby Liquid's output in `expected.txt`. */
export function ownWorkloads(): Workload[] {
  return readdirSync(OWN).map((name) => {
    const read = (file: string): string => readFileSync(new URL(`${name}/${file}`, OWN), "utf8");
    const partials = readdirSync(new URL(name, OWN)).filter(
      (file) => file.endsWith(".liquid") && file !== "page.liquid",
    );
    return {
      name,
      template: read("page.liquid"),
      templates: Object.fromEntries(partials.map((file) => [file.replace(/\.liquid$/, ""), read(file)])),
      data: parseJson(read("data.json")) as Case["data"],
      plainData: JSON.parse(read("data.json")),
      result: read("expected.txt"),
    };
  });
}
