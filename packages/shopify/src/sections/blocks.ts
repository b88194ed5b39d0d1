import type { Context, MaybePromise, Template } from "@decant/core";
import { after, finishing, forEach } from "@decant/core/values";
import { pageState } from "../render/page-state.js";
import { openTag } from "../values/html.js";
import { stableNumber } from "../values/urls.js";
import { type Closest, withResources, withSettings } from "./closest.js";
import { blockPath, loadFileOf } from "./files.js";
import type { Frame, Surroundings } from "./frame.js";
import type { Instance } from "./instance.js";
import { type Schema, schemaOf } from "./schema.js";
import { settingsOf } from "./settings.js";

/** What `content_for` passes to the blocks that it renders. */
export interface Passed {
  readonly resources: ReadonlyMap<string, unknown>;
  readonly names: readonly string[];
  readonly values: readonly unknown[];
}

export const NOTHING_PASSED: Passed = { resources: new Map(), names: [], values: [] };

/** A symbol keeps it from templates. */
export const THEME_BLOCK: unique symbol = Symbol("theme block");

interface BlockObject {
  readonly id: string;
  readonly type: string;
  readonly shopify_attributes: string;
  settings: unknown;
  blocks?: unknown;
  readonly [THEME_BLOCK]?: Instance;
}

/** An app's code is not in the theme, so its blocks print nothing. */
function isApp({ type }: Instance): boolean {
  return type.startsWith("shopify://") || type === "@app";
}

function themeBlockId(parent: Frame, { key }: Instance): string {
  return `A${stableNumber(parent.id).toString(36)}__${key}`;
}

/** `section.blocks` or `block.blocks`. */
export function blockObjects(parent: Frame, localBlocks?: Schema["localBlocks"]): BlockObject[] {
  return parent.instance.blocks.map((instance) => {
    const { key, type } = instance;
    const local = localBlocks?.get(type);
    const id = local || isApp(instance) ? key : themeBlockId(parent, instance);
    const block: BlockObject = { id, type: isApp(instance) ? "@app" : type, shopify_attributes: "", settings: null };
    const scope = { inner: { section: parent.section, block, closest: parent.closest }, outer: parent.closest };
    if (local || isApp(instance))
      return Object.assign(block, { settings: settingsOf(local ?? [], instance.settings, scope) });
    return Object.assign(block, {
      settings: (context: Context) =>
        after(loadFileOf(instance, blockPath(type), context), (file) =>
          settingsOf(schemaOf(file).settings, instance.settings, scope),
        ),
      blocks: () => blockObjects({ ...parent, instance, id }),
      [THEME_BLOCK]: instance,
    });
  });
}

export function renderBlocks(parent: Frame, passed: Passed, context: Context): MaybePromise<void> {
  return forEach(parent.instance.blocks, (instance) => renderBlock(instance, parent, passed, context));
}

export function renderBlock(instance: Instance, parent: Frame, passed: Passed, context: Context): MaybePromise<void> {
  if (isApp(instance)) return;
  return after(loadFileOf(instance, blockPath(instance.type), context), (file) => {
    const { run, section } = parent;
    const schema = schemaOf(file);
    const firstId = themeBlockId(parent, instance);
    const renders = run.renders.get(firstId) ?? 0;
    if (renders === 0) context.retain(firstId.length);
    run.renders.set(firstId, renders + 1);

    const id = renders === 0 ? firstId : `${firstId}-${renders}`;
    const block: BlockObject = { id, type: instance.type, shopify_attributes: "", settings: null };
    const frame: Frame = { run, section, block, closest: parent.closest, instance, id: firstId };
    block.settings = applySettings(frame, schema, withResources(parent.closest, passed.resources));
    block.blocks = (): unknown => blockObjects(frame);

    const { tag } = schema;
    if (tag)
      context.write(
        openTag(tag, { id: `shopify-block-${id}`, class: classes("shopify-block", schema.class) }, context),
      );
    return after(renderFrame(file, frame, passed, context), () => context.write(tag ? `</${tag}>\n` : "\n"));
  });
}

/** Gives the settings of the frame's instance, and makes the resources among them the closest. */
export function applySettings(frame: Frame, { settings: definitions }: Schema, outer: Closest): object {
  const settings = settingsOf(definitions, frame.instance.settings, { inner: frame satisfies Surroundings, outer });
  frame.closest = withSettings(outer, definitions, settings);
  return settings;
}

export function renderFrame(file: Template, frame: Frame, passed: Passed, context: Context): MaybePromise<unknown> {
  const state = pageState(context);
  const outer = state.frame;
  state.frame = frame;
  const names = ["section", "block", "closest", ...passed.names];
  const values = [frame.section, frame.block, frame.closest, ...passed.values];
  return finishing(
    () => context.render(file, names, values, []),
    () => {
      state.frame = outer;
    },
  );
}

export function classes(...names: string[]): string {
  return names.filter(Boolean).join(" ");
}
