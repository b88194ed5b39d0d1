/** A request that is answered with a status and a line of text, and runs no page. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }

  toResponse(): Response {
    const headers = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };
    return new Response(`${this.status} ${this.message}\n`, { status: this.status, headers });
  }
}
