import { type Draft, isSameDraft } from "./draft.js";
import { type Example, examplesOf } from "./examples/index.js";
import { FLAVORS, type FlavorName } from "./flavors.js";
import { LinkError, readFragment } from "./link.js";
import { Address } from "./page/address.js";
import { byId, element } from "./page/dom.js";
import { dismissNotice, notify } from "./page/notice.js";
import { Results } from "./page/results.js";
import { Runner } from "./page/runner.js";
import { Sources } from "./page/sources.js";
import { offerThemes } from "./page/theme.js";

const flavorPicker = byId<HTMLSelectElement>("flavor");
const examplePicker = byId<HTMLSelectElement>("example");

const sources = new Sources(edited);
const results = new Results(sources);
const address = new Address(currentDraft);
const runner = new Runner((report) => {
  sources.annotate(report);
  results.show(report);
});

/** The example that the editors hold, until it is edited. */
let example: Example | undefined;

function currentDraft(): Draft {
  return { flavor: flavorPicker.value as FlavorName, ...sources.files };
}

function refresh(): void {
  const draft = currentDraft();
  const examples = examplesOf(draft.flavor);
  example = examples.find((each) => isSameDraft(each, draft));
  examplePicker.replaceChildren(
    ...(example ? [] : [element("option", { selected: true, disabled: true }, "Your own")]),
    ...examples.map((each) => element("option", { selected: each === example }, each.title)),
  );
  results.expire();
  runner.run(draft);
}

function edited(): void {
  refresh();
  address.saveSoon();
}

function open(draft: Draft): void {
  flavorPicker.value = draft.flavor;
  sources.load(draft);
  refresh();
}

/** The visitor's own work stays one step back in the history. */
async function openExample(chosen: Example): Promise<void> {
  dismissNotice();
  if (!example) {
    const own = currentDraft();
    await address.save();
    address.keep();
    notify("The example took the place of your work.", { label: "Undo", run: () => replace(own) });
  }
  replace(chosen);
}

function replace(draft: Draft): void {
  open(draft);
  address.saveSoon();
}

/** Whether the address held a draft. If not, the editors and the address stay as they are. */
async function openLink(): Promise<boolean> {
  const { hash } = location;
  if (hash === "") return false;
  address.keep();
  try {
    const draft = await readFragment(hash.slice(1));
    if (location.hash === hash) open(draft);
    return true;
  } catch (thrown) {
    if (!(thrown instanceof LinkError)) throw thrown;
    notify(`${thrown.message} It was not opened.`);
    return false;
  }
}

async function share(): Promise<void> {
  const link = await address.save();
  try {
    await navigator.clipboard.writeText(link);
    notify("Copied. The link itself holds the flavor, the template, the partials and the data.");
  } catch {
    notify("The link is in the address bar. The browser did not let this page copy it.");
  }
}

flavorPicker.append(...Object.entries(FLAVORS).map(([value, { label }]) => element("option", { value }, label)));
// Work of one's own stays, to be compared across flavors.
flavorPicker.onchange = () => (example ? replace(examplesOf(currentDraft().flavor)[0]) : edited());
examplePicker.onchange = () => {
  const chosen = examplesOf(currentDraft().flavor).find(({ title }) => title === examplePicker.value);
  return chosen && openExample(chosen);
};
byId("share").onclick = share;
offerThemes(byId("theme"));
addEventListener("hashchange", () => {
  dismissNotice();
  void openLink();
});

if (!(await openLink())) open(examplesOf("standard")[0]);
