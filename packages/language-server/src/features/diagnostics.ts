import type { Offense, Severity } from "@decant/check";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "../workspace/view.js";

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function diagnosticOf(offense: Offense, document: TextDocument): Diagnostic {
  const { check, severity, message } = offense;
  const diagnostic = {
    range: rangeOf(document, offense),
    severity: SEVERITIES[severity],
    code: check,
    source: "decant",
    message,
  };
  if (check.startsWith("Unused")) return { ...diagnostic, tags: [DiagnosticTag.Unnecessary] };
  return check.startsWith("Deprecated") ? { ...diagnostic, tags: [DiagnosticTag.Deprecated] } : diagnostic;
}
