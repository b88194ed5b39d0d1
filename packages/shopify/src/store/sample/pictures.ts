// Draws the images of the sample store, and one for any image that a theme or store names and does not have.
import { stableNumber } from "../../values/urls.js";
import { SAMPLE_SWATCHES } from "./products.js";

/** Each stands on the line y = 320 of a square of 400. `C` is its colour, and `D` a darker one. */
const SHAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    mug: '<path d="M255 185h20a42 42 0 0 1 0 84h-20" fill="none" stroke="D" stroke-width="17"/><path d="M115 150h145v140a30 30 0 0 1-30 30h-85a30 30 0 0 1-30-30z" fill="C"/><ellipse cx="187.5" cy="150" rx="72.5" ry="12" fill="D"/>',
    vase: '<path d="M200 140c-4-30-16-52-34-72m34 72c4-26 16-46 36-58" fill="none" stroke="#56694b" stroke-width="3"/><circle cx="164" cy="64" r="11" fill="#e0b252"/><circle cx="239" cy="80" r="9" fill="#c97f62"/><path d="M180 130h40c-6 50 44 66 44 122 0 34-16 56-30 68h-68c-14-12-30-34-30-68 0-56 50-72 44-122z" fill="C"/><ellipse cx="200" cy="130" rx="20" ry="4" fill="D"/>',
    teapot:
      '<path d="M270 205h14a38 38 0 0 1 0 76h-22" fill="none" stroke="D" stroke-width="14"/><path d="M135 285c-40-10-36-60-62-90h24c16 18 20 40 42 42z" fill="D"/><path d="M160 320c-60-40-50-140 14-150h56c64 10 74 110 14 150z" fill="C"/><path d="M166 172c6-24 66-24 72 0z" fill="D"/><circle cx="202" cy="147" r="10" fill="C"/>',
    lamp: '<path d="M195 180h10v40h-10z" fill="D"/><path d="M172 320c-34-30-26-98 18-106h20c44 8 52 76 18 106z" fill="C"/><path d="M152 78h96l32 108H120z" fill="#fbf3df"/><path d="M122 180h156l2 6H120z" fill="#e6d8b6"/>',
    bowl: '<path d="M165 304h70v16h-70z" fill="D"/><path d="M85 200h230c0 62-46 110-115 110S85 262 85 200z" fill="C"/><ellipse cx="200" cy="200" rx="115" ry="18" fill="D"/>',
    planter:
      '<path d="M200 220c-26-50-20-104 0-146 20 42 26 96 0 146z" fill="#4f7350"/><path d="M196 220c-44-18-68-56-74-100 44 16 68 54 74 100zm8 0c44-18 68-56 74-100-44 16-68 54-74 100z" fill="#6d9468"/><path d="M140 226h120l-14 94h-92z" fill="C"/><rect x="132" y="208" width="136" height="26" rx="5" fill="D"/>',
    candle:
      '<circle cx="200" cy="150" r="46" fill="#fff" opacity=".45"/><path d="M200 118c20 26 18 52 0 52s-20-26 0-52z" fill="#eba83c"/><path d="M198.5 166h3v30h-3z" fill="#444"/><path d="M138 196h124v106a18 18 0 0 1-18 18h-88a18 18 0 0 1-18-18z" fill="C"/><ellipse cx="200" cy="196" rx="62" ry="10" fill="#f7edd2"/><rect x="170" y="240" width="60" height="42" rx="3" fill="#f7f1e4"/>',
    tote: '<path d="M165 165v-40a35 40 0 0 1 70 0v40" fill="none" stroke="D" stroke-width="9"/><path d="M122 152h156l10 168H112z" fill="C"/><path d="M114 286h172l2 34H112z" fill="D"/>',
  }),
);

const COLORS = new Map(Object.entries(SAMPLE_SWATCHES).map(([name, color]) => [name.toLowerCase(), color]));
const GROUNDS = ["#efe8dd", "#e6e9e2", "#e9e4e0", "#e3e7ea"];

function darker(color: string): string {
  return color.replace(/[\da-f]{2}/g, (pair) =>
    Math.round(Number.parseInt(pair, 16) * 0.78)
      .toString(16)
      .padStart(2, "0"),
  );
}

function pick<T>(choices: readonly T[], seed: string): T {
  return choices[(stableNumber(seed) >>> 8) % choices.length] as T;
}

/** An SVG document of that size. A name such as `mug-moss` or `mug-moss-detail` is that thing, and any other a landscape. */
export function drawPicture(name: string, width: number, height: number): string {
  const [noun = "", colorName = "", view] = name.split("-");
  const [shape, color] = [SHAPES.get(noun), COLORS.get(colorName)];
  const content = shape && color ? stillLife(shape, color, name) : landscape(name);
  const box = shape && view === "detail" ? "90 110 220 220" : "0 0 400 400";
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box}" preserveAspectRatio="xMidYMid slice">${content}</svg>`;
}

function stillLife(shape: string, color: string, seed: string): string {
  const room = `<path d="M0 0h400v400H0z" fill="${pick(GROUNDS, seed)}"/><path d="M0 285h400v115H0z" opacity=".05"/>`;
  const shadow = '<ellipse cx="206" cy="320" rx="92" ry="9" opacity=".1"/>';
  return room + shadow + shape.replaceAll('"C"', `"${color}"`).replaceAll('"D"', `"${darker(color)}"`);
}

function landscape(seed: string): string {
  const color = pick([...COLORS.values()].slice(0, 4), seed);
  const sun = `<circle cx="${pick([110, 200, 290], `${seed} sun`)}" cy="150" r="34" fill="#fff" opacity=".8"/>`;
  const hills = `<path d="M0 230q100-70 210 0t190-20v190H0z" fill="${color}"/><path d="M0 290q130-70 250-10t150-10v130H0z" fill="${darker(color)}"/>`;
  return `<path d="M0 0h400v400H0z" fill="${pick(GROUNDS, seed)}"/>${sun}${hills}`;
}
