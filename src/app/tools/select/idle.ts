import { useEditor } from "../../state/editor.ts";
import { hover, isListed } from "../../state/selection.ts";
import { enter, type ToolState } from "../machine.ts";
import { pick } from "../picking.ts";
import { handleAt } from "./handles.ts";
import { pointing } from "./pointing.ts";

export const selectIdle = (): ToolState => ({
  cursor: "default",
  move(pointer) {
    const handle = handleAt(pointer);
    const refs = handle ? [] : pick(pointer);
    const movable = refs.some(({ kind }) => kind === "point" || kind === "curve" || kind === "probe");
    const symbol = refs.some(({ kind }) => isListed(kind) || kind === "set" || kind === "patch");
    hover(handle?.ref ? [handle.ref] : refs.filter(({ kind }) => kind !== "region"));
    useEditor.setState({ cursor: handle ? "grab" : movable ? "move" : symbol ? "pointer" : "default" });
  },
  down: (pointer) => enter(pointing(pointer)),
  cancel: () => hover([]),
});
