// Runs the modules that `runAheadOfTime` of checks.ts wrote to the given folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expectedOutputs, optionsFor, parseSuite } from "@decant/conformance";
import { extended } from "@decant/extended";
import { compiledLoader, environment, standard } from "@decant/liquid";

const [folder, flavor] = process.argv.slice(2);
const read = (file) => readFileSync(join(folder, file), "utf8");
const manifest = JSON.parse(read("manifest.json"));

// Any use of the parser, or of the evaluator in place of the compiled code, fails the case.
const refuse = () => {
  throw new Error("The compiled module was not used");
};
const noParser = { name: "no-parser", matcher: () => ({ match: refuse }) };

const failed = [];
let ran = 0;
for (const [index, test] of parseSuite(read("suite.json"), "suite").tests.entries()) {
  if (!manifest[index]) continue;
  ran++;
  const modules = await Promise.all(manifest[index].map((file) => import(pathToFileURL(join(folder, file)))));
  const loader = compiledLoader(
    modules.map((module) => module.default),
    { extension: "", onStale: refuse },
  );
  const template = environment()
    .use({ standard, extended }[flavor](), noParser)
    .options(optionsFor(test))
    .loader(loader)
    .build()
    .loadSync("<page>");
  // Inline errors show the name of a module, and a case has none.
  const passes = ({ ok, output, error }) =>
    ok
      ? expectedOutputs(test).includes(output.replaceAll("(<page> line", "(line"))
      : test.invalid && error.code !== "host-error";
  if (![template.tryRenderSync(test.data), await template.tryRender(test.data)].every(passes)) failed.push(test.name);
}
console.log(JSON.stringify({ ran, failed }));
