import type { ReactElement } from "react";
import { isBar } from "../../model/catalogue/lines.ts";
import { endsOf } from "../../model/edits/draft.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";

/** An open circle wherever a member is free to turn: at a bar's ends, and at a beam's hinges. */
export function Joints(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const members = Object.values(model.members ?? {});
  const ends = (bars: boolean): string[] =>
    members
      .filter(({ element }) => isBar(element) === bars)
      .flatMap(({ curves }) => curves.flatMap((name) => (model.curves[name] ? endsOf(model.curves[name]) : [])));
  // A bar that meets a beam puts no hinge in it.
  const rigid = new Set(ends(false));
  const pins = new Set([
    ...ends(true).filter((end) => !rigid.has(end)),
    ...members.flatMap(({ hinges = [] }) => hinges),
  ]);
  return (
    <g>
      {[...pins].map((name) => {
        const at = sketchFor(model).points.get(name);
        return at && <circle key={name} className="hinge" cx={toScreen(at, view).x} cy={toScreen(at, view).y} r={5} />;
      })}
    </g>
  );
}
