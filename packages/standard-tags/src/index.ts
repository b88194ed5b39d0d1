import { definePlugin, type Plugin } from "@decant/core";
import { caseTag } from "./conditions/case.js";
import { ifTag, unless } from "./conditions/if.js";
import { cycle } from "./loops/cycle.js";
import { forTag } from "./loops/for.js";
import { ifchanged } from "./loops/ifchanged.js";
import { breakTag, continueTag } from "./loops/interrupts.js";
import { tablerow } from "./loops/tablerow.js";
import { include } from "./partials/include.js";
import { render } from "./partials/render.js";
import { comment } from "./text/comment.js";
import { doc } from "./text/doc.js";
import { echo } from "./text/echo.js";
import { inlineComment } from "./text/inline-comment.js";
import { liquid } from "./text/liquid.js";
import { raw } from "./text/raw.js";
import { assign } from "./variables/assign.js";
import { capture } from "./variables/capture.js";
import { decrement, increment } from "./variables/counters.js";

const plugin = definePlugin({
  name: "standard-tags",
  tags: [
    ...[assign, capture, increment, decrement],
    ...[ifTag, unless, caseTag],
    ...[forTag, breakTag, continueTag, tablerow, cycle, ifchanged],
    ...[include, render],
    ...[echo, liquid, raw, comment, doc, inlineComment],
  ],
});

/** The tags of Ruby Liquid. */
export function standardTags(): Plugin {
  return plugin;
}
