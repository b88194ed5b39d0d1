// Runs one of apps/ from the checkout: `node scripts/start.js APP ARGUMENTS...`
import "./setup.js";

const [app] = process.argv.splice(2, 1);
// npm starts scripts at the root, but paths on the command line are relative to where it was typed.
process.chdir(process.env.INIT_CWD ?? ".");
await import(`../apps/${app}/dist/main.js`);
