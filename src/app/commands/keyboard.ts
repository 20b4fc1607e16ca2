// The page's keys, clipboard and dropped files.

import { focusStage, usesKeys } from "../focus.ts";
import { useChrome } from "../state/chrome.ts";
import { cursor } from "../state/cursor.ts";
import { editor } from "../state/editor.ts";
import { tryTo } from "../state/notices.ts";
import { useView } from "../state/view.ts";
import { gestures, type Keys } from "../tools/gestures.ts";
import { isAtRest, toolState } from "../tools/machine.ts";
import { keysOf } from "../viewport/surface.ts";
import { copiedText, deleteSelection, pasteText, selectedGeometry } from "./selection.ts";
import { COMMANDS, execute } from "./table.ts";

/** The key as the table spells it. On a keyboard of another script, a letter goes by its place. */
function chordOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const name = /^\P{ASCII}$/u.test(key) && /^Key[A-Z]$/.test(code) ? code.slice(3) : key;
  const isLetter = /^[a-z]$/i.test(name);
  return `${ctrlKey || metaKey ? "mod+" : ""}${shiftKey && isLetter ? "shift+" : ""}${name.toLowerCase()}`;
}

const isWithin = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;
const TEXT = 'textarea, input:not([type="range"], [type="checkbox"])';
const POPUPS = '[role="dialog"], [role="menu"]';

/** Whether the focused control has its own use for a key. */
function isForControl(event: KeyboardEvent, chord: string): boolean {
  if (chord === "mod+s" || chord === "mod+o") return false;
  // In a number field with nothing typed since its last Enter, undo is the drawing's.
  if (/^mod\+(shift\+)?[zy]$/.test(chord) && isWithin(event, '[data-settled="true"]')) return false;
  if (isWithin(event, `${TEXT}, ${POPUPS}`)) return true;
  // A workbench scrolls, and so does a panel that has no selection to move.
  const scrolls = useView.getState().workbench || (isWithin(event, "aside") && selectedGeometry().length === 0);
  if (chord.startsWith("arrow")) return Boolean(scrolls) || isWithin(event, "input, select");
  if (chord === " " && isWithin(event, "aside, .workbench") && usesKeys()) return true;
  return (chord === " " || chord === "enter") && isWithin(event, "button:focus-visible, a, summary, input, select");
}

type CursorKeys = (chord: string, keys: Keys) => boolean;
let moveCursor: CursorKeys | undefined;

/** The view that is on the screen says what its cursor does with a key. Returns the function that undoes it. */
export function setCursorKeys(handle: CursorKeys): () => void {
  moveCursor = handle;
  return () => {
    if (moveCursor === handle) moveCursor = undefined;
  };
}

/** N reaches the picture from anywhere, and the arrows from the bars round it. The other keys must be pressed on it. */
function isForCursor(event: KeyboardEvent, chord: string): boolean {
  if (useView.getState().workbench || (event.altKey && chord !== "enter")) return false;
  if (chord.startsWith("arrow")) return !isWithin(event, "aside");
  return /^(shift\+)?n$/.test(chord) || event.target === document.querySelector(".surface");
}

function onKeyDown(event: KeyboardEvent): void {
  if (["Shift", "Alt", "Control", "Meta"].includes(event.key)) gestures.refresh(keysOf(event));
  const chord = event.key === undefined ? "" : chordOf(event);
  if (event.defaultPrevented || event.isComposing || isForControl(event, chord)) return;
  // A key that is held down would start and end a drag over and over.
  if (event.repeat && cursor().at && (chord === " " || chord === "enter")) return;
  if (isForCursor(event, chord) && moveCursor?.(chord, keysOf(event))) {
    focusStage();
    event.preventDefault();
    return;
  }
  if (useChrome.getState().embedded) return;
  if (chord === " ") gestures.holdSpace(true);
  else if (chord === "enter") toolState().confirm?.(gestures.pointer);
  else if (/^[\d.,(-]$/.test(chord) && editor().overlay.entry) {
    // The key goes on to type itself into the field that now has the focus.
    document.querySelector<HTMLInputElement>(".entry input")?.focus();
    return;
  } else if (toolState().key?.(chord, gestures.pointer)) gestures.refresh();
  else {
    const command = Object.values(COMMANDS).find(({ keys, run }) => run && keys?.includes(chord));
    if (!command || event.altKey) return;
    // An edit in the middle of a drag would be mixed into it.
    const interferes =
      command.group === "Edit" && !isAtRest() && command !== COMMANDS.escape && command !== COMMANDS.undo;
    if (!interferes) execute(command).then(() => command.group === "Tools" && gestures.refresh());
  }
  event.preventDefault();
}

function onClipboard(event: ClipboardEvent): void {
  if (isWithin(event, `${TEXT}, ${POPUPS}`) || !isAtRest()) return;
  const { type, clipboardData } = event;
  if (type !== "paste" && (selectedGeometry().length === 0 || getSelection()?.isCollapsed === false)) return;
  event.preventDefault();
  tryTo(() => {
    if (type === "paste") pasteText(clipboardData?.getData("text/plain") ?? "");
    else clipboardData?.setData("text/plain", copiedText());
    if (type === "cut") deleteSelection();
  });
}

export function listenToPage(): void {
  addEventListener("keydown", onKeyDown);
  addEventListener("keyup", (event) => {
    if (event.key === " ") gestures.holdSpace(false);
    if (["Shift", "Alt", "Control", "Meta"].includes(event.key)) gestures.refresh(keysOf(event));
  });
  addEventListener("blur", () => gestures.holdSpace(false));
  for (const type of ["copy", "cut", "paste"] as const) document.addEventListener(type, onClipboard);
}
