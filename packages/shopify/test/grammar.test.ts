import { referenceMatcher } from "@decant/core/ohm";
import { environment } from "@decant/liquid";
import { shopify } from "@decant/shopify";
import fc from "fast-check";
import { expect, test } from "vitest";

test("the compiled matcher and ohm-js agree on generated markup", () => {
  const compiled = environment().use(shopify()).build();
  const reference = compiled.extend().use(referenceMatcher()).build();
  const tag = fc.constantFrom("form", "paginate", "content_for", "layout", "section", "render", "echo a | b:");
  const piece = fc.constantFrom(
    "'block'",
    "'a'",
    "a.b",
    "by",
    "2",
    ",",
    ",",
    "id: 1",
    "closest.page: a",
    "none",
    "@",
    ":",
  );
  let accepted = 0;
  fc.assert(
    fc.property(tag, fc.array(piece, { maxLength: 5 }), (name, pieces) => {
      const source = `{% ${name} ${pieces.join(" ")} %}${["form", "paginate"].includes(name) ? `{% end${name} %}` : ""}`;
      const [ours, theirs] = [compiled, reference].map((env) => env.tryParse(source));
      expect([ours.ok, ours.tree], source).toEqual([theirs.ok, theirs.tree]);
      accepted += Number(ours.ok);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(accepted).toBeGreaterThan(100);
});
