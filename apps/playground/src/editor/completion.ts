import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Vocabulary } from "../report.js";

/** How far back the start of the markup is looked for. */
const REACH = 2000;

/** Completes the flavor's tags and filters, and the data's variables. */
export function completing(vocabulary: () => Vocabulary | undefined): Extension {
  const source = ({ state, pos, explicit }: CompletionContext): CompletionResult | null => {
    const before = state.sliceDoc(Math.max(0, pos - REACH), pos);
    const lead = before.replace(/\w+$/, "");
    const group = groupAfter(lead);
    const words = group && vocabulary()?.[group];
    if (!words || (lead === before && !explicit)) return null;
    const options = words.map(({ name, description }) => ({ label: name, ...(description && { info: description }) }));
    return { from: pos - (before.length - lead.length), options, validFor: /^\w*$/ };
  };
  return autocompletion({ override: [source], icons: false });
}

function groupAfter(text: string): keyof Vocabulary | undefined {
  const start = Math.max(text.lastIndexOf("{{"), text.lastIndexOf("{%"));
  const markup = text.slice(start).replace(/"[^"]*"|'[^']*'/g, "_");
  if (start < 0 || /\}\}|%\}|["']|\.$/.test(markup)) return undefined;
  if (/\|\s*$/.test(markup)) return "filters";
  return /^\{%-?\s*(?:liquid\b[\s\S]*\n\s*)?$/.test(markup) ? "tags" : "variables";
}
