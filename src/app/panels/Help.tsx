import type { ReactElement } from "react";
import { COMMANDS, keyLabel } from "../commands/table.ts";
import { Modal } from "../widgets/Modal.tsx";

const GESTURES: [what: string, how: string][] = [
  ["Pan", "Space and drag"],
  ["Zoom", "Wheel or pinch"],
  ["Add to the selection", "Shift and click"],
  ["Lock the angle", "Shift"],
  ["Do not snap", keyLabel("mod")],
  ["Swap add and cut", "Alt"],
  ["Type a size while drawing", "0 to 9, Tab, Enter"],
  ["Arcs in a polygon", "A"],
  ["Bend an edge", "Select it, drag its middle"],
];

const CURSOR: [what: string, how: string][] = [
  ["Move the cursor", "Arrows"],
  ["Move it finely", "Shift and arrows"],
  ["Next or previous item", "N, Shift N"],
  ["Click", "Enter"],
  ["Add to the selection", "Shift Enter"],
  ["Start or end a drag", "Space"],
  ["Turn the 3D view", "Arrows, 0 to 6"],
];

export default function Help(): ReactElement {
  const keysIn = (...groups: string[]): [string, string][] =>
    Object.values(COMMANDS).flatMap(({ group, label, keys }) =>
      keys && groups.includes(group) ? [[label, keyLabel(keys[0])] as [string, string]] : [],
    );
  const lists = {
    Tools: keysIn("Tools"),
    "While drawing": GESTURES,
    "Without a mouse": CURSOR,
    Edit: keysIn("Edit"),
    "View and file": keysIn("View", "File"),
  };
  return (
    <Modal
      wide
      title="Keys and gestures"
      description="Draw a part, hold it with a support, and load it. It is solved again at every change."
    >
      <div className="help">
        {Object.entries(lists).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            {rows.map(([what, how]) => (
              <p key={what}>
                {what}
                <kbd>{how}</kbd>
              </p>
            ))}
          </section>
        ))}
      </div>
    </Modal>
  );
}
