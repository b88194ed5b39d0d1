import { branch, leaf, type Node } from "../document.js";
import { dropLastBlank, itemMarker, readItems } from "./item.js";
import type { BlockRule } from "./state.js";

const TASK = /^\[([ xX])\][ \t\n]+/;
const CHECKBOX = '<input type="checkbox" class="task-list-item-checkbox" disabled="disabled"';

/** Once one item is a task, those after it have the class too. */
function markTasks(list: Node & { children: Node[] }): void {
  for (const item of list.children) {
    const first = item.children?.[0];
    if (first?.type !== "paragraph" || first.source === undefined) continue;
    const task = TASK.exec(first.source);
    if (task) {
      first.source = `${CHECKBOX}${task[1] === " " ? "" : ' checked="checked"'} />${first.source.slice(task[0].length)}`;
      list.attrSet("class", "task-list");
    }
    if (list.attrs) item.attrSet("class", "task-list-item");
  }
}

/** Each item is tight or loose by itself, bullets may be mixed, and the numbers are ignored. */
export const list: BlockRule = (state, line) => {
  const tag = itemMarker(state.text(line))?.tag;
  if (!tag || tag === "dl" || !state.canNest()) return false;
  const items = readItems(state, line, tag).map((item) => item.node);
  const endsWithMarker = state.isEndMarker(state.line);
  if (endsWithMarker) state.line++;

  let allLoose = items.length > 1;
  let endsWithBlank = false;
  for (const item of items) {
    const { children } = item;
    const [first] = children;
    if (first?.type === "paragraph") {
      if (first.attributeList && children[1]?.type === "marker") children.splice(1, 1);
      const isLast = item === items.at(-1);
      const blankFollows = children[1]?.type === "blank";
      // The blank line after the last item separates the list from what follows, so that item goes with the others.
      const loose = blankFollows && !(isLast && children.length === 2 && !endsWithMarker);
      first.hidden = !loose && !(isLast && allLoose);
      if (first.hidden && children.length > 1 && !blankFollows) first.source += "\n";
    }
    if (first?.type !== "paragraph" || first.hidden) allLoose = false;
    if (first) endsWithBlank = dropLastBlank(children);
  }

  const node = branch("list", tag, items);
  if (state.env.options.gfm) markTasks(node);
  state.add(node);
  if (endsWithBlank && !endsWithMarker) state.tokens.push(leaf("blank"));
  return true;
};
