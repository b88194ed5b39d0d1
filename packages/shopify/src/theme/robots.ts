import { TextDrop } from "../values/text-drop.js";

class RobotsRule extends TextDrop {
  constructor(
    readonly directive: string,
    readonly value: string,
  ) {
    super();
  }

  override valueOf(): string {
    return `${this.directive}: ${this.value}\n`;
  }
}

const GROUP = {
  user_agent: new RobotsRule("User-agent", "*"),
  rules: ["/account", "/cart", "/checkout", "/search"].map((path) => new RobotsRule("Disallow", path)),
};

export const ROBOTS: object = { default_groups: [GROUP] };
export const ROBOTS_TEXT: string = [GROUP.user_agent, ...GROUP.rules].join("");
