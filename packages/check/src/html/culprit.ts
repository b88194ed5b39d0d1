import { indentationAt } from "../liquid/spans.js";
import type { EndTag, StartTag, Token } from "./tokens.js";

/**
 * When one of several nested `div`s lacks its partner, counting blames the outermost, since each
 * takes the partner of the next. Indentation shows which one the author left alone.
 */
export function culpritOf(tag: StartTag | EndTag, tokens: readonly Token[], source: string): StartTag | EndTag {
  const namesakes = tokens.filter(
    (token): token is StartTag | EndTag =>
      (token.kind === "end" || (token.kind === "start" && !token.isSelfClosing)) && token.name === tag.name,
  );
  if (tag.kind === "end") namesakes.reverse();
  const pairs: [near: StartTag | EndTag, far: StartTag | EndTag][] = [];
  const waiting: (StartTag | EndTag)[] = [];
  for (const token of namesakes.slice(namesakes.indexOf(tag) + 1)) {
    if (token.kind === tag.kind) waiting.push(token);
    else {
      const near = waiting.pop();
      if (!near) break;
      pairs.push([near, token]);
    }
  }
  let culprit = tag;
  for (const [near, far] of pairs.reverse()) {
    const indentation = indentationAt(source, far.start);
    if (indentation === indentationAt(source, culprit.start) && indentation !== indentationAt(source, near.start))
      culprit = near;
  }
  return culprit;
}
