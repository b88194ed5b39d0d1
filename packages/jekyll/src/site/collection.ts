import { posix } from "node:path";
import { compare } from "@decant/core/values";
import { rubySort } from "../values/ruby-sort.js";
import type { Settings } from "../values/settings.js";
import { byDate, type Document } from "./document.js";
import { permalinkEnding } from "./permalink.js";
import type { StaticFile } from "./static-file.js";

export class Collection {
  readonly label: string;
  /** Its name, with the underscore. */
  readonly folder: string;
  readonly permalink: string;
  readonly isWritten: boolean;
  readonly files: StaticFile[] = [];
  documents: Document[] = [];

  constructor(
    name: string,
    readonly settings: Settings,
    permalinkStyle: string,
  ) {
    this.label = name.replace(/[^\w.-]/g, "");
    this.folder = `_${this.label}`;
    this.permalink = String(settings.permalink ?? `/:collection/:path${permalinkEnding(permalinkStyle)}`);
    this.isWritten = Boolean(settings.output);
  }

  /** Orders the documents by the setting `order` or `sort_by`, or else by date, and keeps the last so many. */
  arrange(limit = 0): void {
    const { order, sort_by: key } = this.label === "posts" ? ({} as Settings) : this.settings;
    const byKey = (left: Document, right: Document): number => {
      const [first = null, second = null] = [left, right].map(({ data }) => data[key as string]);
      return Number(first === null) - Number(second === null) || compare(first, second) || byDate(left, right);
    };
    const isKeyed = typeof key === "string" && !Array.isArray(order);
    const documents = rubySort(this.documents, isKeyed ? byKey : byDate);
    if (Array.isArray(order)) {
      const paths = order.map((entry) => posix.join(this.folder, String(entry)));
      const rank = ({ path }: Document): number => (paths.includes(path) ? paths.indexOf(path) : paths.length);
      documents.sort((left, right) => rank(left) - rank(right));
    }
    this.documents = limit > 0 ? documents.slice(-limit) : documents;
    for (const [index, document] of this.documents.entries()) document.index = index;
  }
}
