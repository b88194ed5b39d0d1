// Renders one cached page against Redis, and leaves the connection open: `node render.js URL TEXT`
import { cache } from "@decant/extra-syntax";
import { environment, standard } from "@decant/liquid";
import { redisStore } from "@decant/redis";

const [url, text] = process.argv.slice(2);
const env = environment()
  .use(standard(), cache({ store: redisStore({ url, timeout: 20_000 }) }))
  .build();
const onWarning = ({ code }) => process.stderr.write(code);
process.stdout.write(await env.render("{% cache 'shared' %}{{ text }}{% endcache %}", { text }, { onWarning }));
