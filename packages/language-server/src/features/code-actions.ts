import type { Edit, Offense } from "@decant/check";
import { withoutOverlaps } from "@decant/check/editor";
import { type CodeAction, CodeActionKind, type CodeActionParams } from "vscode-languageserver";
import { rangeOf, type View } from "../workspace/view.js";
import { diagnosticOf } from "./diagnostics.js";
import { silencerOf } from "./silencer.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.decant`;

/** Worked out from the text as it is now, since the diagnostics that the editor holds may be stale. */
export async function codeActions(view: View, { range, context }: CodeActionParams): Promise<CodeAction[]> {
  const { document } = view;
  const action = (title: string, kind: string, edits: readonly Edit[], offense?: Offense): CodeAction => ({
    title,
    kind,
    diagnostics: offense && [diagnosticOf(offense, document)],
    edit: {
      changes: { [document.uri]: edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text })) },
    },
  });

  const offenses = await view.offenses();
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const actions: CodeAction[] = [];
  for (const offense of offenses.filter((offense) => offense.start <= end && start <= offense.end)) {
    const { check, fix, suggestions = [] } = offense;
    if (fix?.length)
      actions.push({ ...action(`Fix this ${check}`, CodeActionKind.QuickFix, fix, offense), isPreferred: true });
    for (const { message, edits } of suggestions)
      actions.push(action(message, CodeActionKind.QuickFix, edits, offense));
    const silencer = silencerOf(offense, view.file);
    if (silencer) actions.push(action(`Turn ${check} off for this line`, CodeActionKind.QuickFix, [silencer], offense));
  }
  const fixes = withoutOverlaps(offenses, view.file.text).flatMap(({ fix }) => fix ?? []);
  if (fixes.length > 0) actions.push(action("Fix all that is safe to fix", FIX_ALL, fixes));
  const isAsked = ({ kind }: CodeAction): boolean =>
    context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  return actions.filter(isAsked);
}
