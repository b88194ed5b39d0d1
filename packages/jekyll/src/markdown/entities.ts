import { unescapeAll } from "markdown-it/lib/common/utils.mjs";

const LETTERS = `Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma Tau Upsilon
  Phi Chi Psi Omega Aacute Acirc AElig Agrave Aring Atilde Auml Ccedil Eacute Ecirc Egrave ETH Euml Iacute Icirc Igrave
  Iuml Ntilde Oacute Ocirc OElig Ograve Oslash Otilde Ouml Scaron THORN Uacute Ucirc Ugrave Uuml Yacute Yuml Dagger Prime`;
const SIGNS = `acute alefsym amp and ang apos asymp bdquo brvbar bull cap cedil cent circ clubs cong copy crarr cup curren
  dArr darr deg diams divide empty emsp ensp equiv euro exist fnof forall frac12 frac14 frac34 frasl ge gt hArr harr
  hearts hellip iexcl image infin int iquest isin laquo lArr larr ldquo le lfloor lowast loz lrm lsaquo lsquo lt macr
  mdash micro middot minus nabla nbsp ndash ne ni not notin nsub oline oplus or ordf ordm otimes para part permil perp
  piv plusmn pound prod prop quot radic raquo rArr rarr rdquo real reg rfloor rlm rsaquo rsquo sbquo sdot sect shy
  sigmaf sim spades sub sube sum sup sup1 sup2 sup3 supe szlig there4 thetasym thinsp tilde times trade uArr uarr uml
  upsih vellip weierp yen zwj zwnj`;

/** Names to which kramdown gives another character than HTML 5 does. */
const DEPARTURES: readonly [string, number][] = [
  ["lang", 0x2329],
  ["rang", 0x232a],
  ["lceil", 0x2309],
  ["rceil", 0x2308],
];

let tables: { codes: Map<string, number>; names: Map<number, string> } | undefined;

/** kramdown knows HTML 4's names and hardly more. Any other name is text. */
function entityTables(): NonNullable<typeof tables> {
  if (!tables) {
    const codes = new Map(DEPARTURES);
    for (const name of `${LETTERS} ${LETTERS.toLowerCase()} ${SIGNS}`.split(/\s+/)) {
      codes.set(name, unescapeAll(`&${name};`).charCodeAt(0));
    }
    tables = { codes, names: new Map([...codes].map(([name, code]) => [code, name])) };
  }
  return tables;
}

/** The character for a name or a decimal number. */
export function entityCharacter(name: string): string | undefined {
  const code = /^\d+$/.test(name) ? Number(name) : entityTables().codes.get(name);
  if (!code || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  return String.fromCodePoint(code);
}

/** Writes a character as the `entity_output` option asks. `original` is how the author spelled it, if they did. */
export function writeEntity(character: string, output: string, original?: string): string {
  const isMarkup = character === "<" || character === ">" || character === "&";
  if (output === "as_char" && !isMarkup) return character;
  if (original && (output === "as_char" || output === "as_input")) return original;
  const code = character.codePointAt(0) ?? 0;
  const name = output === "symbolic" || isMarkup || character === '"' ? entityTables().names.get(code) : undefined;
  return name ? `&${name};` : `&#${code};`;
}
