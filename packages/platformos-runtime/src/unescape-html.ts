const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", "#34": '"' };

/** Undoes the escaping of output, for rendered text that is not HTML. */
export function unescapeHtml(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|#39|#34);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
