import { defineTag, type TagDefinition } from "@decant/core";
import { after, escapeHtml } from "@decant/core/values";
import { highlightTagBody } from "../highlight/index.js";
import { globalField, textOf } from "../values/fields.js";
import type { Settings } from "../values/settings.js";
import { escapable } from "../values/text.js";
import { grammar, type Highlighting } from "./markup.js";

export function highlightTag({ highlighter = "rouge" }: Settings): TagDefinition {
  return defineTag<Highlighting>({
    name: "highlight",
    description: "Shows its body as code, with Rouge's markup. `linenos` adds line numbers.",
    usage: "highlight language linenos",
    example: [
      "{% highlight text %}a < b{% endhighlight %}",
      '<figure class="highlight"><pre><code class="language-text" data-lang="text">a &lt; b</code></pre></figure>',
    ],
    grammar,
    markup: "jekyllHighlight",
    body: "block",
    render: ({ language, options }, context, body) =>
      after(body(), (text) => {
        const code = escapable(withoutOuterBreaks(text), context);
        context.work(256 * code.length);
        const html =
          highlighter === "rouge" || highlighter === "pygments"
            ? highlightTagBody(code, language, { lineNumbers: options.includes("linenos") })
            : escapeHtml(code, context).trim();
        // In Markdown, the figure must stand on lines of its own.
        const [prefix, suffix] = ["prefix", "suffix"].map((end) =>
          textOf(globalField(context, `highlighter_${end}`), context),
        );
        const attributes = `class="language-${language.replaceAll("+", "-")}" data-lang="${language}"`;
        return `${prefix}<figure class="highlight"><pre><code ${attributes}>${html.replace(/\n$/, "")}</code></pre></figure>${suffix}`;
      }),
  });
}

function withoutOuterBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  return text.slice(0, end).replace(/^[\r\n]+/, "");
}
