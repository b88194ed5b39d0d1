import { flavorSuites } from "@decant/conformance/node";
import { referenceMatcher } from "@decant/core/ohm";
import { environment } from "@decant/liquid";
import { platformos } from "@decant/platformos";
import fc from "fast-check";
import { expect, test } from "vitest";

const compiled = environment()
  .use(platformos({ stringInterpolation: true }))
  .build();
const reference = compiled.extend().use(referenceMatcher()).build();

function agree(source) {
  const [ours, theirs] = [compiled, reference].map((env) => env.tryParse(source));
  expect([ours.ok, ours.tree], source).toEqual([theirs.ok, theirs.tree]);
  expect(ours.errors?.filter(({ code }) => code === "host-error") ?? [], source).toEqual([]);
}

test("the compiled matcher and ohm-js agree on the suites", () => {
  const suites = flavorSuites("platformos").filter(({ name }) => /(?:tags|syntax)\.json$/.test(name));
  expect(suites).toHaveLength(2);
  for (const { template } of suites.flatMap(({ tests }) => tests)) agree(template);
});

test("and on generated markup, with and without liquid around it", () => {
  const tag = fc.constantFrom(
    "assign a =",
    "assign",
    "function a = 'f'",
    "graphql g = 'q'",
    "log",
    "export a",
    "session",
  );
  const piece = fc.constantFrom(..." ,:|[]{}.\n#\"'\\".split(""), "a", "k: ", "1", '"x"', "<<", "=", "{{ a }}", "[1]");
  const source = fc.tuple(fc.constantFrom("", "liquid "), tag, fc.array(piece, { maxLength: 9 }));
  fc.assert(
    fc.property(source, ([wrapper, name, pieces]) => agree(`{% ${wrapper}${name} ${pieces.join("")} %}`)),
    { seed: 1, numRuns: 600 },
  );
});

test("any JSON is a literal with that value, also over several lines of liquid", () => {
  const plain = environment().use(platformos()).build();
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.integer(),
      fc.boolean(),
      fc.constant(null),
      fc.string({ unit: "binary" }),
      fc.string(),
      fc.array(tie("value")),
      fc.dictionary(fc.string(), tie("value"), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, (data) => {
      const json = JSON.stringify([data], null, 1).replaceAll("%", "\\u0025");
      expect(JSON.stringify(JSON.parse(plain.renderSync(`{% liquid\nassign a = ${json}\necho a\n%}`)))).toBe(
        JSON.stringify([data]),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("literals that nest deeply and are left open fail without being read again at each level", () => {
  for (const open of ["[", '{ "a": ', "[a | f: ", "[a | f: k: ", "{ a[", "[a | f: 1, ", '{ "a": b | f: 1, c['])
    for (const tag of ["assign a =", "log", "function a = 'f', k:", "form", "background"])
      expect(() => compiled.tryParse(`{% ${tag} ${open.repeat(40)} %}`)).not.toThrow();
});
