import { branch, type Node, textBlock } from "../document.js";
import { Lookahead, matchAt, trim } from "../scanning.js";
import { endOfCodeSpan } from "../span/literals.js";
import { readSpans } from "../span/state.js";
import type { BlockRule, BlockState } from "./state.js";

const PIPE = /(?<!\\)\|/;
const CELL_SYNTAX = /\\?\||`+|<code/g;

interface Section {
  readonly tag: "thead" | "tbody" | "tfoot";
  readonly rows: string[][];
}

function isRuler(text: string, stroke: "-" | "="): boolean {
  return (stroke === "-" ? /^[-+|: \t]+$/ : /^[=+|: \t]+$/).test(text) && text.includes(stroke);
}

function alignments(ruler: string): string[] {
  return Array.from(ruler.matchAll(/(:?)-+(:?)/g), ([, left, right]) => {
    if (left) return right ? "center" : "left";
    return right ? "right" : "";
  });
}

/** Splits a row at the pipes that are neither escaped nor in code. */
function splitCells(row: string, hasLeadingPipe: boolean): string[] {
  const lookahead = new Lookahead(row);
  const cells: string[] = [];
  let cell = "";
  let position = 0;
  for (let found = matchAt(CELL_SYNTAX, row, 0); found; found = matchAt(CELL_SYNTAX, row, position)) {
    const [syntax] = found;
    let end = found.index + syntax.length;
    if (syntax.endsWith("|")) {
      cell += row.slice(position, found.index);
      if (syntax === "|") cells.push(trim(cell));
      cell = syntax === "|" ? "" : `${cell}|`;
    } else {
      const close =
        syntax === "<code" ? lookahead.find("</code>", end)?.end : endOfCodeSpan(lookahead, found.index, syntax);
      end = close ?? end;
      cell += row.slice(position, end);
    }
    position = end;
  }
  cells.push(trim(cell + row.slice(position)));
  if (hasLeadingPipe && !cells[0]) cells.shift();
  if (!cells.at(-1)) cells.pop();
  return cells;
}

/** Tells a table from a paragraph whose pipes are all in code or in HTML elements. */
function hasPipesInText(state: BlockState, text: string): boolean {
  if (!/[`<]/.test(text)) return true;
  let lineHasPipe = false;
  for (const { type, content } of readSpans(text, state.md, state.env, "code and html")) {
    const lines = content.split("\n");
    while (lines.at(-1) === "") lines.pop();
    if (type === "code_inline") {
      if (lines.length > 2 || (lines.length === 2 && !lineHasPipe)) break;
      if (lines.length === 2) lineHasPipe = false;
    } else if (lines.length > 1) {
      if (!lineHasPipe && !PIPE.test(lines[0] ?? "")) break;
      lineHasPipe = PIPE.test(lines.at(-1) ?? "");
    } else {
      lineHasPipe ||= PIPE.test(lines[0] ?? "");
    }
  }
  return lineHasPipe;
}

/** The first ruler of dashes ends the head, later ones part the body, and the last one of `=` starts the foot. */
function readSections(lines: readonly string[]): { sections: Section[]; columns: string[] } {
  const hasLeadingPipe = trim(lines[0] ?? "").startsWith("|");
  const sections: Section[] = [];
  let columns: string[] | undefined;
  let rows: string[][] = [];
  let inFoot = false;
  const close = (tag: Section["tag"]): void => {
    if (rows.length > 0) sections.push({ tag, rows });
    rows = [];
  };
  for (const text of lines) {
    if (isRuler(text, "-")) {
      if (inFoot || rows.length === 0) continue;
      close(columns ? "tbody" : "thead");
      columns ??= alignments(text);
    } else if (isRuler(text, "=")) {
      close("tbody");
      inFoot = true;
    } else {
      rows.push(splitCells(text, hasLeadingPipe));
    }
  }
  close(inFoot ? "tfoot" : "tbody");
  return { sections, columns: columns ?? [] };
}

function sectionNode({ tag, rows }: Section, columns: readonly string[], width: number): Node {
  const row = (cells: string[]): Node[] =>
    Array.from({ length: Math.max(width, cells.length) }, (_, column) => {
      const cell = textBlock("cell", tag === "thead" ? "th" : "td", cells[column] ?? "");
      if (columns[column]) cell.attrSet("style", `text-align: ${columns[column]}`);
      return cell;
    });
  return branch(
    "container",
    tag,
    rows.map((cells) => branch("container", "tr", row(cells))),
  );
}

/** Short rows are filled up, unless that would make more empty cells than this. */
const MAX_FILLED_CELLS = 65_536;

/** Any run of lines with pipes that stands apart is a table. It needs no head. */
export const table: BlockRule = (state, line) => {
  if (line < state.firstPossibleTable || !state.followsBoundary()) return false;
  const lines: string[] = [];
  let end = line;
  for (; end < state.lineMax && PIPE.test(state.text(end)); end++) lines.push(state.text(end));
  state.firstPossibleTable = end;
  if (end === line) return false;
  // As in kramdown, an attribute list before the lines is used up even if they turn out to be no table.
  const attributeList = state.pendingAttributes;
  state.pendingAttributes = undefined;
  if (!state.isBoundary(end) || !hasPipesInText(state, lines.join("\n"))) return false;

  const { sections, columns } = readSections(lines);
  if (!sections.some(({ tag }) => tag === "tbody")) return false;
  const rows = sections.flatMap((section) => section.rows);
  const widest = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const filled = rows.reduce((sum, cells) => sum + widest - cells.length, 0);
  const children = sections.map((section) => sectionNode(section, columns, filled > MAX_FILLED_CELLS ? 0 : widest));
  state.add(branch("container", "table", children)).attributeList = attributeList;
  state.line = end;
  return true;
};
