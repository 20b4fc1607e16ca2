// Drives the editor with pointer events and no browser.
import { frame, resize, toScreen } from "../../../src/app/state/camera.ts";
import { loadModel } from "../../../src/app/state/document.ts";
import { useEditor } from "../../../src/app/state/editor.ts";
import { useNotices } from "../../../src/app/state/notices.ts";
import { gestures } from "../../../src/app/tools/gestures.ts";
import { startTools } from "../../../src/app/tools/toolbox.ts";

startTools();

/** Shows a model at 4 pixels to the unit, so the grid's step is 5. */
export function begin(model) {
  loadModel(model);
  useEditor.setState({ snapping: true });
  useNotices.setState({ notices: [] });
  resize(1200, 800);
  frame({ min: [-50, -50], max: [250, 150] }, false);
}

export const input = (place, keys = {}) => ({
  id: 1,
  screen: Array.isArray(place) ? toScreen(place) : place,
  touch: false,
  button: 0,
  shift: false,
  alt: false,
  free: false,
  ...keys,
});

export function drag(from, to, keys = {}) {
  gestures.move(input(from, keys));
  gestures.down(input(from, keys));
  gestures.move(input(to, keys));
  gestures.up(input(to, keys));
}

export const click = (place, keys = {}) => drag(place, place, keys);
export const notices = () => useNotices.getState().notices.map(({ text }) => text);
