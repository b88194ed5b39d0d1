const NAMED_ARGUMENT = /\s*[\w-]+[ \t]*:/y;
const CLOSER = /[ \t]*end\w+[ \t\r]*(?:\n|$)/y;

/**
 * Where a tag ends inside `liquid`. It goes on past a line break while a bracket is open, or if a named
 * argument follows a comma. A `;` or a `# comment` may trail it.
 */
export function statementEnd(lines: string, start: number): number {
  const matches = (pattern: RegExp, at: number): boolean => {
    pattern.lastIndex = at;
    return pattern.test(lines);
  };
  if (lines[start] === "#") return lineEnd(lines, start);
  let depth = 0;
  /** Past the last character that is no space. */
  let end = start;
  let isContinued = false;
  for (let at = start; at < lines.length; at++) {
    const character = lines[at] as string;
    if (character === "\n") {
      // Prose in a comment may leave a bracket open, and must not take `endcomment` with it.
      isContinued ||= depth === 0 && lines[end - 1] === "," && matches(NAMED_ARGUMENT, at);
      if (depth > 0 ? matches(CLOSER, at + 1) : !isContinued) break;
    } else if (character === "#" && depth === 0 && (end < at || lines[at - 1] === ";")) break;
    else if (character > " ") {
      if (character === '"' || character === "'") at = stringEnd(lines, at, depth > 0 && character === '"');
      else if (character === "[" || character === "{") depth++;
      else if (character === "]" || character === "}") depth = Math.max(0, depth - 1);
      end = at + 1;
      isContinued = false;
    }
  }
  return lines[end - 1] === ";" ? end - 1 : end;
}

function lineEnd(lines: string, from: number): number {
  const index = lines.indexOf("\n", from);
  return index === -1 ? lines.length : index;
}

/** The offset of the closing quote, or of the line's last character if there is none. */
function stringEnd(lines: string, open: number, hasEscapes: boolean): number {
  let at = open + 1;
  for (; at < lines.length && lines[at] !== "\n"; at++) {
    if (lines[at] === lines[open]) return at;
    if (hasEscapes && lines[at] === "\\" && lines[at + 1] !== "\n") at++;
  }
  return Math.min(at, lines.length) - 1;
}
