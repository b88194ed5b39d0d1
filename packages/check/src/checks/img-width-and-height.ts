import { defineCheck } from "../check.js";
import { startTagsOf } from "../html/index.js";
import { attributeOf, hasHiddenAttributes } from "../html/tokens.js";

export const imgWidthAndHeight = defineCheck({
  name: "ImgWidthAndHeight",
  description: "An `img` without `width` or `height`, which shifts the page when it loads.",
  severity: "error",
  types: ["liquid"],
  async run({ file, report }) {
    for (const tag of await startTagsOf(file, "img")) {
      const missing = ["width", "height"].filter((name) => !attributeOf(tag, name)?.value);
      if (missing.length > 0 && !hasHiddenAttributes(tag))
        report(tag, `This <img> has no ${missing.join(" and no ")}, so the page shifts when it loads`);
    }
  },
});
