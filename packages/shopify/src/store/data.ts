// A store as its author writes it. A key that is not listed here reaches templates as it is.

/** Cents as a whole number, or text with decimals: `1950` or `"19.50"`. */
type Price = number | string;

/** An ISO 8601 time. */
type Time = string;

/** A URL, a path from the store file's folder, or any other name, for which a picture is drawn. */
type Image =
  | string
  | {
      readonly src: string;
      readonly alt?: string;
      readonly width?: number;
      readonly height?: number;
      readonly focal_point?: { readonly x: number; readonly y: number };
    };

/** A reference's value is a handle. A bare value has the type that it looks like. */
type Fields = Readonly<Record<string, { readonly type: string; readonly value: unknown } | string | number | boolean>>;

interface Open {
  readonly [key: string]: unknown;
}

interface Resource extends Open {
  readonly title: string;
  readonly id?: number;
  /** The default is made from the title. */
  readonly handle?: string;
  readonly template_suffix?: string;
  readonly published_at?: Time;
  /** Each defaults to `published_at`. */
  readonly created_at?: Time;
  readonly updated_at?: Time;
  /** By namespace. */
  readonly metafields?: Readonly<Record<string, Fields>>;
}

interface Variant extends Open {
  readonly id?: number;
  /** One value for each of the product's options. */
  readonly options?: readonly string[];
  readonly price?: Price;
  readonly compare_at_price?: Price;
  readonly sku?: string;
  readonly barcode?: string;
  /** In grams. */
  readonly weight?: number;
  /** Without it, the stock is not tracked. */
  readonly inventory_quantity?: number;
  readonly inventory_policy?: "deny" | "continue";
  readonly available?: boolean;
  readonly image?: Image;
}

export interface ProductData extends Resource, Pick<Variant, "price" | "compare_at_price" | "available"> {
  readonly description?: string;
  readonly vendor?: string;
  readonly type?: string;
  readonly tags?: readonly string[];
  readonly images?: readonly Image[];
  /** Videos and models, in the form of their Liquid objects. They follow the images. */
  readonly media?: readonly Open[];
  readonly options?: readonly string[];
  /** Without any, the product is its own only variant. */
  readonly variants?: readonly Variant[];
}

interface Collection extends Resource {
  readonly description?: string;
  readonly image?: Image;
  /** Handles. */
  readonly products?: readonly string[];
  /** In place of `products`: all that match. */
  readonly where?: { readonly type?: string; readonly vendor?: string; readonly tag?: string };
  readonly sort_by?: string;
}

interface Page extends Resource {
  readonly content?: string;
  readonly author?: string;
}

interface Article extends Page {
  readonly excerpt?: string;
  readonly image?: Image;
  readonly tags?: readonly string[];
  readonly comments?: readonly { readonly author: string; readonly content: string; readonly created_at?: Time }[];
}

interface Link {
  readonly title: string;
  readonly url: string;
  readonly links?: readonly Link[];
}

interface Order extends Open {
  readonly order_number?: number;
  readonly created_at?: Time;
  readonly shipping_price?: Price;
  /** A product's handle, and the title of one of its variants. */
  readonly line_items: readonly { readonly product: string; readonly variant?: string; readonly quantity?: number }[];
}

interface Customer extends Open {
  readonly email: string;
  /** Without it, any password will do. */
  readonly password?: string;
  readonly first_name?: string;
  readonly last_name?: string;
  /** In the form of the `address` object. The first is the default. */
  readonly addresses?: readonly Open[];
  readonly orders?: readonly Order[];
}

interface Shop extends Open {
  readonly name?: string;
  readonly currency?: string;
  readonly money_format?: string;
  readonly money_with_currency_format?: string;
  readonly weight_unit?: string;
  /** An IANA name. */
  readonly timezone?: string;
  /** The published languages, the primary one first. */
  readonly locales?: readonly string[];
  /** The codes of the countries that it sells to, its own first. */
  readonly countries?: readonly string[];
  readonly address?: Open;
  readonly metafields?: Resource["metafields"];
}

/** Each part that is left out comes from the sample store, fitted to the parts that are given. */
export interface StoreData {
  readonly shop?: Shop;
  readonly products?: readonly ProductData[];
  readonly collections?: readonly Collection[];
  readonly blogs?: readonly (Resource & { readonly articles?: readonly Article[] })[];
  readonly pages?: readonly Page[];
  /** With handles such as `refund-policy`. */
  readonly policies?: readonly Page[];
  readonly menus?: readonly (Resource & { readonly links: readonly Link[] })[];
  readonly customers?: readonly Customer[];
  /** In the form of the `gift_card` object. */
  readonly gift_card?: Open;
  /** Fields by type and handle. */
  readonly metaobjects?: Readonly<Record<string, Readonly<Record<string, Fields>>>>;
  /** The colour for each value of an option that has one. */
  readonly swatches?: Readonly<Record<string, string>>;
}
