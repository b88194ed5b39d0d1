declare module "gettext-parser" {
  export interface Entry {
    msgid: string;
    msgctxt?: string | undefined;
    msgid_plural?: string | undefined;
    msgstr: string[];
    comments?: { reference?: string; extracted?: string; flag?: string };
  }

  export interface Table {
    charset?: string;
    headers?: Record<string, string>;
    /** By context, and then by message. */
    translations: Record<string, Record<string, Entry>>;
  }

  export const po: {
    parse(input: Buffer | string, options?: { validation?: boolean }): Table;
    compile(table: Table): Buffer;
  };
  /** Gives false for what is no MO file. */
  export const mo: { parse(input: Buffer): Table | false };
}
