import { compiler, environment, memoryLoader, standard } from "@decant/liquid";

const env = environment()
  .use(standard(), compiler({ after: 0 }))
  .loader(memoryLoader({ cup: "{{ cup | times: 1.5 }} " }))
  .build();
const template = env.parse("{% render 'cup' for (1..count) %}");

let codeGeneration = "allowed";
try {
  new Function("");
} catch (error) {
  codeGeneration = error.name;
}

const outputs = [template.renderSync({ count: 2 }), await template.render({ count: 3 })];
document.querySelector("output").textContent = JSON.stringify({ codeGeneration, outputs });
