/** For a request that is answered with a status and a line of text, and runs no page. */
export function refusal(status: number, reason: string): Response {
  const headers = { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff" };
  return new Response(`${status} ${reason}\n`, { status, headers });
}
