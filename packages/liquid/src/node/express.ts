import { dirname, extname, relative, resolve } from "node:path";
import { chainLoader, type Environment, type Loader, type Template } from "@decant/core";
import { fileLoader } from "./file-loader.js";

/** Express calls an engine as a method of the view. */
interface View {
  readonly root?: string | string[];
}

type Engine = (this: unknown, path: string, options: object, callback: (error: unknown, html?: string) => void) => void;

/**
 * A view engine: `app.engine("liquid", expressEngine(env))`. Views and partials come from the app's
 * `views` folders, and then from `fallback`. With `view cache` on, files are read once.
 */
export function expressEngine(env: Environment, fallback?: Loader): Engine {
  const environments = new Map<string, Environment>();

  function load(path: string, views: readonly string[], isCached: boolean): Promise<Template> {
    const extension = extname(path);
    const key = JSON.stringify([views, extension, isCached]);
    let viewEnv = environments.get(key);
    if (!viewEnv) {
      const files = fileLoader(views, { extension, reload: !isCached });
      viewEnv = env
        .extend()
        .loader(fallback ? chainLoader(files, fallback) : files)
        .build();
      environments.set(key, viewEnv);
    }
    const names = views.map((folder) => relative(resolve(folder), path));
    return viewEnv.load(names.find((name) => !name.startsWith("..")) ?? path);
  }

  return function engine(path, options, callback) {
    const { _locals, cache, settings, ...variables } = options as Record<string, unknown>;
    // Express adds its own configuration under this name, which is not for templates to read.
    const isAppSettings = typeof settings === "object" && settings !== null && "views" in settings && "env" in settings;
    const views = [(this as View | undefined)?.root ?? dirname(path)].flat();
    load(path, views, cache === true)
      .then((template) => template.render(isAppSettings ? variables : { ...variables, settings }))
      .then((html) => callback(null, html), callback);
  };
}
