import { create } from "zustand";

export type Theme = "light" | "dark";

interface ChromeState {
  dialog?: "documents" | "help" | "examples" | "lessons";
  /** A lesson drives the screen. This is its step's link, from `#` on. */
  lesson?: string;
  /** The model as text, in place of the inspector. */
  textView: boolean;
  /** Text typed there that is not yet a model. */
  textDraft?: string;
  /** A swept body or a plate shows the drawing that it is made from, in place of the 3D view. */
  sketching: boolean;
  theme: Theme;
  /** The viewport has no WebGL, or has lost it. */
  pictureless?: boolean;
  /** The first visit's one hint is showing. */
  welcome: boolean;
  /** A link asked for the compact view. */
  embedded: boolean;
}

/** The parts of the page around the viewport. */
export const useChrome = create<ChromeState>(() => ({
  textView: false,
  sketching: false,
  theme: "light",
  welcome: false,
  embedded: false,
}));
