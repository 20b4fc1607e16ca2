// Keeps the keyboard's focus somewhere that can be seen, when what had it goes away.

const POPUPS = '[role="dialog"], [role="menu"]';
/** What is left of one of these takes the focus that a part of it had. */
const PANELS = `aside, .workbench, .top-bar, .island, ${POPUPS}`;

/** The page is being worked by keys, or by a screen reader, and not by a pointer. Style sheets read it too. */
export const usesKeys = (): boolean => document.documentElement.dataset.keys === "true";

function setUsesKeys(keys: boolean): void {
  if (keys !== usesKeys()) document.documentElement.dataset.keys = String(keys);
}

/** Returns whether it took the focus. One that is no control holds it only until it moves on. */
function giveFocus(element: HTMLElement | null | undefined): boolean {
  if (!element?.isConnected || element.matches(":disabled")) return false;
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
  return document.activeElement === element;
}

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

/** The drawing, or the workbench that is in its place. */
export function focusStage(): void {
  setUsesKeys(true);
  giveFocus(find(".workbench") ?? find(".surface"));
}

export function focusPanel(): void {
  setUsesKeys(true);
  giveFocus(find("aside"));
}

/** For the `ref` of a panel that the user has opened. It waits for a menu or a dialog to hand the focus back first. */
export function focusOnOpening(panel: HTMLElement | null): void {
  if (panel && usesKeys()) setTimeout(() => panel.contains(document.activeElement) || giveFocus(panel), 50);
}

/** Frees the keys that a field was taking. */
export function leaveField(field: HTMLElement): void {
  if (!usesKeys()) field.blur();
  else if (!field.closest(POPUPS)) focusStage();
}

export function keepFocus(): void {
  /** What has the focus, and its ancestors up to its panel. */
  let line: HTMLElement[] = [];
  /** What had it before a dialog or a menu did. */
  let opener: HTMLElement | null = null;
  let waiting = false;

  const isLost = (): boolean =>
    document.activeElement === document.body || Boolean(document.activeElement?.matches(":disabled, [inert] *"));
  function recover(): void {
    waiting = false;
    if (!isLost() || !document.hasFocus()) return;
    const wasInPopup = line.at(-1)?.matches(POPUPS);
    if (line.some(giveFocus) || (wasInPopup && giveFocus(opener))) return;
    if (line.at(-1)?.matches("aside")) focusPanel();
    if (isLost()) focusStage();
  }
  function check(): void {
    if (waiting || !usesKeys() || !isLost()) return;
    waiting = true;
    // Whatever took the control away may have a better place in mind.
    setTimeout(recover);
  }

  addEventListener("focusin", ({ target }) => {
    if (!(target instanceof Element)) return;
    const panel = target.closest(PANELS);
    line = [];
    for (
      let each: Element | null = target;
      each && (each === target || panel?.contains(each));
      each = each.parentElement
    )
      if (each instanceof HTMLElement) line.push(each);
    const menu = target.closest('[role="menu"]');
    const button = document.getElementById(menu?.getAttribute("aria-labelledby") ?? "") ?? line[0];
    if (button && !button.closest(POPUPS)) opener = button;
  });
  const changes = { subtree: true, childList: true, attributeFilter: ["disabled", "inert"] };
  new MutationObserver(check).observe(document.body, changes);
  addEventListener("keydown", ({ key }) => key === "Tab" && setUsesKeys(true), true);
  // A press that no pointer made is a key's, or a screen reader's.
  addEventListener("click", ({ detail, isTrusted }) => isTrusted && detail === 0 && setUsesKeys(true), true);
  addEventListener("pointerdown", () => setUsesKeys(false), true);
}
