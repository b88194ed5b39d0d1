import { type Context, defineTag } from "@decant/core";
import { percentEncode } from "@decant/core/internal";
import { after, mapEach, property } from "@decant/core/values";
import { isNil, textOf } from "../values/fields.js";
import { grammar } from "./markup.js";

export const gist = defineTag<readonly string[]>({
  name: "gist",
  description: "Embeds a gist, or one file of it, by a script. Either word may name a variable.",
  usage: "gist user/1234567 file.rb",
  example: ["{% gist ada/12 a.rb %}", '<script src="https://gist.github.com/ada/12.js?file=a.rb"> </script>'],
  grammar,
  markup: "jekyllGist",
  render: (words, context) =>
    after(
      mapEach(words, (word) => variableOrWord(word, context)),
      ([id, file]) => `<script src="https://gist.github.com/${id}.js${file ? `?file=${file}` : ""}"> </script>`,
    ),
});

function variableOrWord(word: string, context: Context): Promise<string> | string {
  const [name = "", ...keys] = word.split(".");
  const value = keys.reduce(
    (pending, key) => after(pending, (holder) => property(holder, key, context)),
    context.get(name),
  );
  return after(value, (found) => percentEncode(isNil(found) ? word : textOf(found, context), /["<>&]+/g));
}
