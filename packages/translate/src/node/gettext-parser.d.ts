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
    compile(table: Table): Buffer;
  };
  export const mo: { parse(input: Buffer, defaultCharset: string): Table };
}
