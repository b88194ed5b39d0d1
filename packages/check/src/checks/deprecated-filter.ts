import { defineCheck } from "../check.js";
import { reportDeprecated } from "../liquid/deprecation.js";

export const deprecatedFilter = defineCheck({
  name: "DeprecatedFilter",
  description: "A filter that its plugin declares deprecated.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    const { liquid, language } = context.file;
    for (const { name } of liquid.nodes("filter")) {
      const filter = language.filters.get(name.value);
      const isOldName = filter?.deprecatedAliases?.includes(name.value);
      const deprecation = filter?.deprecated ?? (isOldName && { replacement: filter?.name, isRename: true });
      if (deprecation) reportDeprecated(context, `filter '${name.value}'`, [name], deprecation);
    }
  },
});
