// Stand-ins for the artwork on Shopify's servers. Each gives the attributes and the content of an `svg` element.
import type { Attributes } from "./html.js";
import { stableNumber } from "./urls.js";

export interface Drawing {
  readonly attributes: Attributes;
  readonly content: string;
}

const XMLNS = "http://www.w3.org/2000/svg";
const SHIRT = "M205 130l-85 50 35 70 35-18v163h145V232l35 18 35-70-85-50c-10 25-32 38-57 38s-48-13-58-38z";
const PICTURE = "M110 150h305v225H110zm12 12v201h281V162zm18 183l70-95 50 60 35-38 75 73zm195-105a22 22 0 1 1 1 0z";
const PALETTES = [
  ["#e9e2d6", "#b9825a", "#7d8f76"],
  ["#dfe7e6", "#4f7380", "#d2a24c"],
  ["#ece0dc", "#a65d57", "#5f6f8a"],
  ["#e4e6da", "#6f7f52", "#c98f6b"],
] as const;

/** The plain ones take their colour from the theme's CSS. Themes use names that Shopify does not list, so any will do. */
export function placeholder(name: string): Drawing {
  if (!name.includes("apparel")) {
    const attributes = {
      xmlns: XMLNS,
      viewBox: name.startsWith("lifestyle") ? "-263 0 1052 525.5" : "0 0 525.5 525.5",
    };
    return { attributes, content: `<path fill-rule="evenodd" d="${name.startsWith("product") ? SHIRT : PICTURE}"/>` };
  }
  const [ground, near, far] = PALETTES[Number(name.at(-1)) - 1] ?? PALETTES[0];
  const common = { preserveAspectRatio: "xMidYMid slice", fill: "none", xmlns: XMLNS };
  if (/^(?:hero|blog)/.test(name)) {
    const hills = `<path fill="${far}" d="M0 470Q330 260 700 480T1300 400V730H0z"/><path fill="${near}" d="M0 620Q420 430 820 600T1300 570V730H0z"/>`;
    const content = `<path fill="${ground}" d="M0 0h1300v730H0z"/><circle cx="980" cy="210" r="85" fill="#fff" opacity=".7"/>${hills}`;
    return { attributes: { ...common, viewBox: "0 0 1300 730" }, content };
  }
  return {
    attributes: { ...common, viewBox: "0 0 525 525" },
    content: `<path fill="${ground}" d="M0 0h525v525H0z"/><path fill="${near}" d="${SHIRT}"/>`,
  };
}

const PAYMENT_NAMES: ReadonlyMap<string, string> = new Map([
  ["master", "Mastercard"],
  ["paypal", "PayPal"],
  ["shopify_pay", "Shop Pay"],
]);

/** A card with the first letters of the type's name. */
export function paymentIcon(type: string): Drawing {
  const id = type.replace(/\W/g, "").slice(0, 40);
  const title =
    PAYMENT_NAMES.get(id) ??
    id.replace(/(^|_)(.)/g, (_all, gap: string, first: string) => (gap && " ") + first.toUpperCase());
  const letters = title.includes(" ") ? title.replace(/(?<=\S)\S| /g, "") : title.slice(0, 4);
  const card = `<rect width="38" height="24" rx="3" fill="hsl(${stableNumber(id) % 360} 40% 35%)"/>`;
  const label = `<text x="19" y="15.5" fill="#fff" font-family="sans-serif" font-size="9" font-weight="700" text-anchor="middle">${letters.toUpperCase()}</text>`;
  return {
    attributes: {
      viewBox: "0 0 38 24",
      xmlns: XMLNS,
      role: "img",
      width: 38,
      height: 24,
      "aria-labelledby": `pi-${id}`,
    },
    content: `<title id="pi-${id}">${title}</title>${card}${label}`,
  };
}
