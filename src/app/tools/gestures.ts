// Sorts raw pointer input into panning, zooming and the active tool's events.

import { camera, gap, pan, toWorld, zoomAt } from "../state/camera.ts";
import { editor, useEditor } from "../state/editor.ts";
import type { Screen } from "../state/screen.ts";
import { hover } from "../state/selection.ts";
import { type Scroll, WheelRun } from "../viewport/listening.ts";
import { cancel, type Pointer, toolState } from "./machine.ts";

export interface Keys {
  shift: boolean;
  alt: boolean;
  free: boolean;
}

export interface PointerInput extends Keys {
  id: number;
  screen: Screen;
  touch: boolean;
  /** 0 for the main button, a finger or a pen's tip. */
  button: number;
}

class Gestures {
  private readonly pressed = new Map<number, PointerInput>();
  private mode: "hover" | "tool" | "pan" = "hover";
  private last?: PointerInput;
  private spaceHeld = false;
  private readonly wheelRun = new WheelRun();

  /** Where the pointer last was; at first, the middle of the view. */
  get pointer(): Pointer {
    const { width, height } = camera();
    const {
      screen = { x: width / 2, y: height / 2 },
      shift = false,
      alt = false,
      free = false,
      touch = false,
    } = this.last ?? {};
    return { screen, world: toWorld(screen), shift, alt, free, touch };
  }

  down(input: PointerInput): void {
    // A hand that rests on the screen beside a pen is not a second finger.
    if (input.touch && [...this.pressed.values()].some(({ touch }) => !touch)) return;
    this.pressed.set(input.id, input);
    if (this.pressed.size > 1) {
      this.interrupt();
      this.mode = "pan";
      return;
    }
    this.last = input;
    this.mode = input.button !== 0 || this.spaceHeld || editor().tool === "hand" ? "pan" : "tool";
    if (this.mode === "pan") useEditor.setState({ cursor: "grabbing" });
    else toolState().down?.(this.pointer);
  }

  move(input: PointerInput): void {
    const before = this.pressed.get(input.id);
    if (!before && this.pressed.size > 0) return;
    if (before) this.pressed.set(input.id, input);
    if (before && this.mode === "pan") this.panTo(input, before);
    this.last = input;
    useEditor.setState({ pointer: this.pointer.world });
    this.refresh();
  }

  up(input: PointerInput): void {
    if (!this.pressed.delete(input.id) || this.pressed.size > 0) return;
    const { mode } = this;
    this.mode = "hover";
    this.last = input;
    if (mode === "tool") toolState().up?.(this.pointer);
    else this.restoreCursor();
    if (!input.touch) return;
    hover([]);
    // A finger cannot hover, so the value is read where it was lifted.
    useEditor.setState({ pointer: mode === "tool" ? this.pointer.world : undefined });
  }

  /** The browser has taken the pointer away. */
  lose(id: number): void {
    if (!this.pressed.delete(id)) return;
    this.interrupt();
    this.mode = this.pressed.size > 0 ? "pan" : "hover";
  }

  leave(): void {
    if (!this.last?.touch) useEditor.setState({ pointer: undefined });
    hover([]);
  }

  /** Ends the tool's part in a press that is still down: Esc, or an undo. */
  abort(): void {
    cancel();
    if (this.mode === "tool") this.mode = "hover";
  }

  wheel(input: Scroll & { screen: Screen }): void {
    const { dx, dy, factor } = this.wheelRun.read(input);
    if (factor === 1) pan(dx, dy);
    else zoomAt(input.screen, factor);
    this.refresh();
  }

  holdSpace(held: boolean): void {
    this.spaceHeld = held;
    if (this.mode === "hover") this.restoreCursor();
  }

  /** Lets the tool look again, after a key, a typed number or the view has changed under a still pointer. */
  refresh(keys?: Keys): void {
    if (keys && this.last) this.last = { ...this.last, ...keys };
    if (this.mode !== "pan" && !this.spaceHeld) toolState().move?.(this.pointer);
  }

  private restoreCursor(): void {
    useEditor.setState({ cursor: this.spaceHeld ? "grab" : (toolState().cursor ?? "crosshair") });
  }

  private interrupt(): void {
    if (this.mode === "tool") (toolState().interrupt ?? cancel)();
  }

  private panTo(input: PointerInput, before: PointerInput): void {
    const other = [...this.pressed.values()].find(({ id }) => id !== input.id);
    const [dx, dy] = [input.screen.x - before.screen.x, input.screen.y - before.screen.y];
    const share = other ? 0.5 : 1;
    pan(dx * share, dy * share);
    if (!other || gap(before.screen, other.screen) === 0) return;
    const middle = { x: (input.screen.x + other.screen.x) / 2, y: (input.screen.y + other.screen.y) / 2 };
    zoomAt(middle, gap(input.screen, other.screen) / gap(before.screen, other.screen));
  }
}

export const gestures = new Gestures();
