import { Readable } from "node:stream";
import type { RenderOptions, Template } from "@decant/core";

/** The output as a Node stream. The render keeps the reader's pace, and stops if the stream is destroyed. */
export function nodeStream(template: Template, data?: unknown, options?: RenderOptions): Readable {
  const reader = template.stream(data, options).getReader();
  return new Readable({
    read() {
      reader.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, callback) {
      const finish = (): void => callback(error);
      reader.cancel(error).then(finish, finish);
    },
  });
}
