import type { SignatureHelp } from "vscode-languageserver";
import { ancestorsOf, placeAt } from "../cursor/place.js";
import type { View } from "../workspace/view.js";
import { markdown, parameterLine, parametersOf, signatureOf } from "./documentation.js";

/** The parameters of the filter among whose arguments the cursor stands. */
export function signatureHelp({ file, project }: View, offset: number): SignatureHelp | null {
  const place = placeAt(file, offset, project);
  const call =
    file.type === "liquid" &&
    place &&
    place.role !== "filter" &&
    ancestorsOf(place).find((node) => node.kind === "filter");
  const filter = call && file.language.filters.get(call.name.value);
  if (!call || !filter) return null;

  const label = signatureOf(filter, call.name.value);
  const parameters = parametersOf(filter);
  const index = call.arguments.findLastIndex(({ start }) => start <= offset);
  const current = call.arguments[index];
  const active =
    current?.kind === "argument"
      ? parameters.findIndex(({ parameter }) => parameter.name === current.name.value)
      : parameters.findIndex(({ parameter }, position) => position === index || parameter.rest);
  let end = label.indexOf(":");
  const described = parameters.map(({ label: part, parameter }) => {
    const start = label.indexOf(part, end);
    end = start + part.length;
    return { label: [start, end] as [number, number], documentation: markdown(parameterLine(parameter)) };
  });
  return {
    signatures: [{ label, documentation: markdown(filter.description), parameters: described }],
    activeSignature: 0,
    activeParameter: active < 0 ? parameters.length : active,
  };
}
