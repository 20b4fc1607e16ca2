// A tool is a small state machine. Its states are plain objects, and need no browser.
import type { Vec } from "../../model/geometry/vector.ts";
import { useEditor } from "../state/editor.ts";
import type { Screen } from "../state/screen.ts";

export interface Pointer {
  screen: Screen;
  world: Vec;
  shift: boolean;
  alt: boolean;
  /** Ctrl or Cmd is down, which turns snapping off. */
  free: boolean;
  /** A finger, which needs larger targets. */
  touch: boolean;
}

export interface ToolState {
  hint?: string;
  cursor?: string;
  down?(pointer: Pointer): void;
  move?(pointer: Pointer): void;
  up?(pointer: Pointer): void;
  /** Enter was pressed. */
  confirm?(pointer: Pointer): void;
  /** Returns whether the key meant something here. */
  key?(key: string, pointer: Pointer): boolean;
  /** Takes back whatever this state has begun. */
  cancel?(): void;
  /** A second finger has landed. Without this, the state is cancelled. */
  interrupt?(): void;
}

/** A press that travels less than this many pixels is a click. */
export const dragDistance = ({ touch }: Pointer): number => (touch ? 9 : 4);

let makeIdle: () => ToolState = () => ({});
let idle: ToolState = {};
let current: ToolState = idle;

export const toolState = (): ToolState => current;
export const isAtRest = (): boolean => current === idle;

export function enter(state: ToolState): void {
  current = state;
  useEditor.setState(({ step }) => ({
    hint: state.hint,
    cursor: state.cursor ?? "crosshair",
    overlay: {},
    typed: {},
    step: step + 1,
  }));
}

/** Returns to the tool's first state. */
export function rest(): void {
  idle = makeIdle();
  enter(idle);
}

export function cancel(): void {
  current.cancel?.();
  rest();
}

export function install(tool: () => ToolState): void {
  makeIdle = tool;
  cancel();
}
