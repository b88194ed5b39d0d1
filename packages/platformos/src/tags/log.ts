import { after, mapEach } from "@decant/core/values";
import { contextText } from "../host/context-object.js";
import { hostOf } from "../host/host-of.js";
import { textOf } from "../values/printing.js";
import { effectTag } from "./effect-tag.js";
import { OPERANDS } from "./markup.js";

export const log = effectTag(
  {
    name: "log",
    description:
      "Writes a value to the log, under a `type`. With `env`, it does so only in that `context.environment`.",
    usage: "log value, type: 'label', env: 'staging'",
    example: ["{% log 'The kettle is on', type: 'debug' %}", ""],
    markup: OPERANDS,
  },
  (value, settings, context) => {
    const parts = [value ?? "null", settings.get("type"), settings.get("env")];
    return after(
      mapEach(parts, (part) => textOf(part, context)),
      ([message = "", type = "", only = ""]) =>
        after(contextText("environment", context), (environment = "staging") => {
          if (!["", "all", environment].includes(only)) return;
          context.retain(message.length + type.length + 64);
          hostOf(context).log({ message, type: type || "info", template: context.templateName });
        }),
    );
  },
);
