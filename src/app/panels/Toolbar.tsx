import { Fragment, type KeyboardEvent, type ReactElement } from "react";
import { supportKindsIn } from "../../model/edits/conditions.ts";
import { isSurface } from "../../model/physics.ts";
import type { LoadEntry, Model } from "../../model/schema.ts";
import { COMMANDS } from "../commands/table.ts";
import { LOAD_TITLES, supportTitle } from "../descriptions.ts";
import { usesKeys } from "../focus.ts";
import { useDocument } from "../state/document.ts";
import { type ToolName, useEditor } from "../state/editor.ts";
import { gestures } from "../tools/gestures.ts";
import { toolState } from "../tools/machine.ts";
import { SHAPE_TOOLS, toolRefusal } from "../tools/refusals.ts";
import { Action, CommandButton, Segments } from "../widgets/buttons.tsx";
import { Toggle } from "../widgets/fields.tsx";
import { EntryBar } from "./EntryBar.tsx";

const GROUPS: Exclude<ToolName, "retarget">[][] = [
  ["select", "hand"],
  ["rectangle", "circle", "ellipse", "polyline", "member", "fillet", "split"],
  ["support", "load", "refine"],
  ["probe", "section"],
];

/** The toolbar is one stop for Tab, and the arrows move along it. After a click they are still the drawing's. */
function rove(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const index = buttons.indexOf(event.target as HTMLButtonElement);
  const [before, after] = [index - 1, (index + 1) % buttons.length];
  const next = { ArrowUp: before, ArrowLeft: before, ArrowDown: after, ArrowRight: after, Home: 0, End: -1 }[event.key];
  if (next === undefined || !usesKeys()) return;
  event.preventDefault();
  buttons.at(next)?.focus();
}

export function Toolbar(): ReactElement {
  const tool = useEditor((state) => state.tool);
  const model = useDocument((state) => state.model);
  const button = (name: (typeof GROUPS)[number][number]): ReactElement => {
    const refusal = toolRefusal(model, name);
    return (
      <CommandButton
        key={name}
        name={name}
        side="right"
        aria-pressed={tool === name}
        tabIndex={name === (tool === "retarget" ? "select" : tool) ? 0 : -1}
        {...(refusal && {
          label: refusal,
          shortcut: undefined,
          "aria-label": COMMANDS[name].label,
          "aria-disabled": true,
        })}
      />
    );
  };
  return (
    <div className="toolbar island" role="toolbar" aria-label="Tools" onKeyDown={rove}>
      {GROUPS.map((names, i) => (
        <Fragment key={names[0]}>
          {i > 0 && <hr />}
          {names.map(button)}
        </Fragment>
      ))}
    </div>
  );
}

const OPERATIONS = { auto: "Auto", add: "Add", cut: "Cut", partition: "Partition" } as const;
const MEMBERS = { beam: "Beam", truss: "Bar", spring: "Spring" } as const;

/** The loads that the tool offers. The inspector has the rarer ones too. */
function commonLoads(model: Model): LoadEntry["type"][] {
  if (isSurface(model.physics))
    return [
      "pressure",
      "force",
      "distributed",
      "moment",
      "gravity",
      "temperature",
      "temperature-difference",
      "moisture",
    ];
  const hasMembers = Object.keys(model.members ?? {}).length > 0;
  const hasRegions = Object.keys({ ...model.regions, ...model.elements }).length > 0 || !hasMembers;
  return [
    "force",
    ...(hasRegions ? (["traction", "pressure"] as const) : []),
    ...(hasMembers
      ? (["distributed", "moment"] as const)
      : model.physics === "solid"
        ? (["distributed"] as const)
        : []),
    "gravity",
    hasRegions ? "spin" : "lack-of-fit",
    "temperature",
  ];
}

const entriesOf = <K extends string>(record: Record<K, string>): [K, string][] =>
  Object.entries(record) as [K, string][];

function ShapeOptions(): ReactElement {
  const operation = useEditor((state) => state.operation);
  const outcome = useEditor(({ overlay }) => overlay.operation);
  const drawsLines = useEditor(({ tool }) => tool === "polyline");
  const arcs = useEditor((state) => state.arcs);
  const titles = { ...OPERATIONS, auto: operation === "auto" && outcome ? `Auto: ${outcome}` : "Auto" };
  const makesWalls = useDocument(({ model }) => model.physics === "shell");
  return (
    <>
      {!makesWalls && (
        <Segments
          label="What the shape does"
          value={operation}
          options={entriesOf(titles)}
          onChange={(next) => useEditor.setState({ operation: next })}
        />
      )}
      {drawsLines && <Toggle label="Arcs" checked={arcs} onChange={(next) => useEditor.setState({ arcs: next })} />}
    </>
  );
}

/** The active tool's choices, its numbers and its hint. */
export function ToolOptions(): ReactElement | null {
  const tool = useEditor((state) => state.tool);
  const hint = useEditor((state) => state.hint);
  const supportKind = useEditor((state) => state.supportKind);
  const loadType = useEditor((state) => state.loadType);
  const memberKind = useEditor((state) => state.memberKind);
  const model = useDocument((state) => state.model);
  const draws = SHAPE_TOOLS.includes(tool);
  if (tool === "select" || tool === "hand") return null;
  return (
    <div className="tool-options">
      <div className="island">
        {draws && <ShapeOptions />}
        {tool === "member" && (
          <Segments
            label="Kind of member"
            value={memberKind}
            options={entriesOf(MEMBERS)}
            onChange={(next) => useEditor.setState({ memberKind: next })}
          />
        )}
        {tool === "support" && (
          <Segments
            label="Kind of support"
            value={supportKind}
            options={supportKindsIn(model).map((kind) => [kind, supportTitle(model, kind)])}
            onChange={(next) => useEditor.setState({ supportKind: next })}
          />
        )}
        {tool === "load" && (
          <Segments
            label="Kind of load"
            value={loadType}
            options={[...new Set([...commonLoads(model), loadType])].map((type) => [type, LOAD_TITLES[type]])}
            onChange={(next) => useEditor.setState({ loadType: next })}
          />
        )}
        <EntryBar />
        {(tool === "polyline" || tool === "member") && (
          <Action run={() => toolState().confirm?.(gestures.pointer)}>Finish</Action>
        )}
      </div>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}
