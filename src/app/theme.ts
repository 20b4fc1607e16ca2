import { type Theme, useChrome } from "./state/chrome.ts";
import { readNote, writeNote } from "./storage/notes.ts";

function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useChrome.setState({ theme });
}

/** The system's theme, unless the user has chosen one. */
export function startTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const follow = (): void => {
    const chosen = readNote("localStorage", "theme");
    setTheme((chosen ? chosen === "dark" : system.matches) ? "dark" : "light");
  };
  system.addEventListener("change", follow);
  follow();
}

export function switchTheme(): void {
  const theme = useChrome.getState().theme === "dark" ? "light" : "dark";
  writeNote("localStorage", "theme", theme);
  setTheme(theme);
}
