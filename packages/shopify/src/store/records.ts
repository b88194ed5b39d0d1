// A store once it is read and checked. Records are shared by all requests, and never change.
import type { Picture } from "../values/picture.js";

/** The object that a record was read from, for the keys that only templates know. */
export type Given = Readonly<Record<string, unknown>>;

export interface Metafield {
  readonly type: string;
  readonly value: unknown;
}

export type Fields = ReadonlyMap<string, Metafield>;

export interface Entry {
  readonly given: Given;
  readonly metafields: ReadonlyMap<string, Fields>;
}

export interface Resource extends Entry {
  readonly id: number;
  readonly title: string;
  readonly handle: string;
  /** HTML. */
  readonly body: string;
  readonly templateSuffix: string | undefined;
  readonly publishedAt: Date;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

export interface Image extends Picture {
  readonly id: number;
}

export interface Variant extends Entry {
  readonly id: number;
  readonly title: string;
  readonly options: readonly string[];
  readonly price: number;
  readonly compareAtPrice: number | undefined;
  readonly sku: string;
  readonly barcode: string;
  readonly grams: number;
  /** There is none if the stock is not tracked. */
  readonly stock: number | undefined;
  readonly sellsBeyondStock: boolean;
  readonly available: boolean;
  readonly requiresShipping: boolean;
  readonly image: Image | undefined;
}

export interface Product extends Resource {
  readonly vendor: string;
  readonly type: string;
  readonly tags: readonly string[];
  readonly images: readonly Image[];
  readonly otherMedia: readonly Given[];
  readonly options: readonly string[];
  readonly variants: readonly [Variant, ...Variant[]];
  readonly price: number;
  readonly available: boolean;
}

export interface Collection extends Resource {
  readonly image: Image | undefined;
  readonly products: readonly Product[];
  readonly defaultOrder: string;
}

export interface Page extends Resource {
  readonly author: string;
}

interface Comment {
  readonly id: number;
  readonly author: string;
  readonly content: string;
  readonly createdAt: Date;
}

export interface Article extends Page {
  readonly blogHandle: string;
  readonly excerpt: string;
  readonly image: Image | undefined;
  readonly tags: readonly string[];
  readonly comments: readonly Comment[];
}

export interface Blog extends Resource {
  /** The latest first. */
  readonly articles: readonly Article[];
}

export interface Link {
  readonly title: string;
  readonly url: string;
  readonly links: readonly Link[];
}

export interface Menu extends Resource {
  readonly links: readonly Link[];
}

export interface Line {
  readonly product: Product;
  readonly variant: Variant;
  readonly quantity: number;
  readonly properties: Readonly<Record<string, string>>;
}

export interface Order extends Entry {
  readonly number: number;
  readonly createdAt: Date;
  readonly shippingPrice: number;
  readonly lines: readonly Line[];
}

export interface Customer extends Entry {
  readonly id: number;
  readonly email: string;
  readonly password: string | undefined;
  readonly firstName: string;
  readonly lastName: string;
  readonly addresses: readonly Given[];
  /** The latest first. */
  readonly orders: readonly Order[];
}

export interface Shop extends Entry {
  readonly name: string;
  readonly currency: string;
  readonly moneyFormat: string;
  readonly moneyWithCurrencyFormat: string;
  readonly timeZone: string;
  readonly locales: readonly string[] | undefined;
  readonly countries: readonly string[];
}

export interface Store {
  readonly shop: Shop;
  readonly products: readonly Product[];
  readonly collections: readonly Collection[];
  readonly blogs: readonly Blog[];
  readonly pages: readonly Page[];
  readonly policies: readonly Page[];
  readonly menus: readonly Menu[];
  readonly customers: readonly Customer[];
  readonly giftCard: Given;
  readonly metaobjects: ReadonlyMap<string, ReadonlyMap<string, Fields>>;
  readonly swatches: ReadonlyMap<string, string>;
}
