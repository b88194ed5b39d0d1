/** The theme follows the system's until the button is pressed. */
export function offerThemes(button: HTMLElement): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (isDark: boolean): void => {
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    button.ariaPressed = String(isDark);
  };
  apply(system.matches);
  system.onchange = () => apply(system.matches);
  button.onclick = () => {
    system.onchange = null;
    apply(button.ariaPressed !== "true");
  };
}
