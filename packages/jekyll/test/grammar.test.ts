import { flavorSuites } from "@decant/conformance/node";
import { referenceMatcher } from "@decant/core/ohm";
import { jekyll } from "@decant/jekyll";
import { environment } from "@decant/liquid";
import fc from "fast-check";
import { expect, test } from "vitest";

const compiled = environment().use(jekyll()).build();
const reference = compiled.extend().use(referenceMatcher()).build();

function agree(source) {
  const [ours, theirs] = [compiled, reference].map((env) => env.tryParse(source));
  expect([ours.ok, ours.tree], source).toEqual([theirs.ok, theirs.tree]);
}

test("the compiled matcher and ohm-js agree on the suite's tags", () => {
  const { tests } = flavorSuites("jekyll").find(({ name }) => name.endsWith("tags.json"));
  expect(tests.length).toBeGreaterThan(20);
  for (const { template } of tests) agree(template);
});

test("and on generated markup", () => {
  const tag = fc.constantFrom("include", "link", "post_url", "gist", "highlight");
  const piece = fc.constantFrom(
    " ",
    " ",
    "a.html",
    "k",
    "=",
    '"x y"',
    "'",
    '\\"',
    "{{ v }}",
    "{{",
    "/",
    "2020-1-2-",
    "1",
    "\n",
  );
  const source = fc.tuple(tag, fc.array(piece, { maxLength: 8 })).map(([name, pieces]) => {
    return `{% ${name} ${pieces.join("")} %}${name === "highlight" ? "{% endhighlight %}" : ""}`;
  });
  fc.assert(fc.property(source, agree), { seed: 1, numRuns: 500 });
});
