import { openApp } from "@decant/platformos-runtime";
import { onTestFinished } from "vitest";
import { folderWith } from "../../liquid/test/support.js";

/** An app of these files, and a visitor who keeps its cookie. */
export function appWith(files, options = {}) {
  const errors = [];
  const logs = [];
  const folder = folderWith(files);
  const app = openApp(folder, {
    onError: (error) => errors.push(error.message),
    onLog: (entry) => logs.push(entry),
    ...options,
  });
  onTestFinished(() => app.close());
  let cookie = "";
  async function send(path, init = {}) {
    const response = await app.handle(
      new Request(`http://localhost${path}`, { ...init, headers: { cookie, ...init.headers } }),
    );
    cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  return {
    app,
    folder,
    errors,
    logs,
    send,
    cookie: () => cookie,
    get: async (path) => (await send(path)).text,
    post: (path, fields) => send(path, { method: "POST", body: new URLSearchParams(fields) }),
  };
}

export const page = (settings, body = "") => `---\n${settings}\n---\n${body}`;
