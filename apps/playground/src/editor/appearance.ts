import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

// The colors are the page's, so they change with its theme.
const colors = HighlightStyle.define([
  { tag: [tags.keyword, tags.brace, tags.special(tags.brace)], color: "var(--accent)" },
  { tag: [tags.string, tags.attributeValue], color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.function(tags.variableName)], color: "var(--number)" },
  { tag: [tags.variableName, tags.propertyName], color: "var(--name)" },
  { tag: [tags.tagName, tags.angleBracket, tags.attributeName, tags.comment], color: "var(--muted)" },
]);

/** What editors and listings share. */
export function appearance(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(colors),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
