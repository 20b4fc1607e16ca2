import type { ReactElement } from "react";
import { CATALOGUE, ELEMENT_NAMES, isGlobal, isSolid } from "../../model/catalogue/catalogue.ts";
import type { Shape } from "../../model/catalogue/entries.ts";
import { FAMILIES, isFamily } from "../../model/catalogue/families.ts";
import { LINE_CATALOGUE, LINE_ELEMENT_NAMES } from "../../model/catalogue/lines.ts";
import { isSurfaceElement } from "../../model/catalogue/surfaces.ts";
import { ModelError } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import { PLANE_PHYSICS, SURFACE_PHYSICS } from "../../model/physics.ts";
import { Choice, TextInput } from "../widgets/fields.tsx";
import { nodesText, type TabProps } from "./Board.tsx";

const ELEMENTS = [
  ...ELEMENT_NAMES.filter((name) => !isGlobal(name)).map(
    (name) =>
      [
        name,
        `${name}: ${CATALOGUE[name].title}`,
        isSolid(name) ? "Solids" : isSurfaceElement(name) ? "Plates and shells" : CATALOGUE[name].group,
      ] as const,
  ),
  ...LINE_ELEMENT_NAMES.map((name) => [name, `${name}: ${LINE_CATALOGUE[name].title}`, "Bars and beams"] as const),
];
const PHYSICS_NAMES = {
  "plane-stress": "Plane stress",
  "plane-strain": "Plane strain",
  axisymmetric: "Axisymmetric",
  plate: "Plate",
  shell: "Shell",
};

/** Corners to start from. */
const SHAPES: Record<Shape | "line", Record<string, string>> = {
  line: { Long: "0 0 4 0", Sloping: "0 0 0.8 0.6" },
  triangle: { Equilateral: "0 0 2 0 1 1.732050808", Sliver: "0 0 4 0 2 0.5" },
  quadrilateral: {
    "Long, 4 to 1": "0 0 4 0 4 1 0 1",
    Parallelogram: "0 0 2 0 3 2 1 2",
    Trapezoid: "0 0 3 0 2 2 1 2",
    Dart: "0 0 2 0 0.8 0.8 0 2",
  },
  tetrahedron: { Equilateral: "0 0 0 2 2 0 0 2 2 2 0 2", Sliver: "0 0 0 2 0 2 2 0.3 0 0 0.3 2" },
  wedge: { Long: "0 0 0 1 0 0 0 1 0 0 0 4 1 0 4 0 1 4", Tapered: "0 0 0 2 0 0 0 2 0 0 0 2 1 0 2 0 1 2" },
  hexahedron: {
    "Long, 4 to 1": "0 0 0 4 0 0 4 1 0 0 1 0 0 0 1 4 0 1 4 1 1 0 1 1",
    Plate: "0 0 0 4 0 0 4 0.5 0 0 0.5 0 0 0 4 4 0 4 4 0.5 4 0 0.5 4",
    Skewed: "0 0 0 2 0 0 3 2 0 1 2 0 0 0 2 2 0 2 3 2 2 1 2 2",
    Tapered: "0 0 0 3 0 0 2 2 1 1 2 1 0 0 3 3 0 3 2 2 2 1 2 2",
  },
};

function shapeOf(element: string): Shape | "line" {
  const name = ELEMENT_NAMES.find((each) => each === element);
  return name ? CATALOGUE[name].shape : "line";
}

interface AmountProps {
  label: string;
  value: number;
  allows(value: number): boolean;
  rule: string;
  onChange(text: string): void;
}

function Amount({ label, value, allows, rule, onChange }: AmountProps): ReactElement {
  const commit = (text: string): void => {
    if (text === "" || !allows(Number(text))) throw new ModelError(`${label} must be a number ${rule}.`);
    onChange(text);
  };
  return (
    <div className="field">
      <span>{label}</span>
      <TextInput label={label} className="boxed" value={String(tidy(value, 6))} onCommit={commit} />
    </div>
  );
}

export function Controls({ report: { choices, geometry }, setting, change }: TabProps): ReactElement {
  const { element, order, physics, points, pointChoices, nu, control, thickness } = choices;
  const cell = ELEMENT_NAMES.find((name) => name === element);
  const shape = shapeOf(element);
  const axes = shape === "hexahedron" ? 3 : shape === "quadrilateral" && element !== "Q4-triangles" ? 2 : 1;
  const ruleName = (count: number): string =>
    count > 1
      ? Array(axes)
          .fill(Math.round(count ** (1 / axes)))
          .join(" × ")
      : "1";
  const shapes = SHAPES[shape];
  const swap = (next: string, ofOrder?: string): void => {
    const keeps = setting.nodes && shapeOf(next) === shape;
    change({
      element: next,
      nodes: keeps ? nodesText(geometry.nodes.slice(0, geometry.corners)) : undefined,
      order: ofOrder,
      points: undefined,
      control: undefined,
      mode: Number(setting.mode) ? undefined : setting.mode,
    });
  };
  return (
    <div className="lab-controls">
      <Choice<string> label="Element type" value={element} options={ELEMENTS} onChange={swap} />
      {isFamily(element) && (
        <Choice
          label="Order"
          value={String(order)}
          options={Array.from({ length: FAMILIES[element].most }, (_, k) => [String(k + 1), String(k + 1)] as const)}
          onChange={(next) => swap(element, next)}
        />
      )}
      <Choice
        label="Gauss points"
        value={String(points ?? "")}
        options={[
          ...(cell ? [] : [["", "Its own"] as const]),
          ...pointChoices.map((count) => [String(count), ruleName(count)] as const),
        ]}
        onChange={(count) => change({ points: count || undefined })}
      />
      <Choice
        label="Nodes"
        value={setting.nodes ?? ""}
        options={[
          ["", setting.at ? "As in the model" : "Regular"],
          ...Object.entries(shapes).map(([name, nodes]) => [nodes, name] as const),
          ...(setting.nodes && !Object.values(shapes).includes(setting.nodes)
            ? [[setting.nodes, "Custom"] as const]
            : []),
        ]}
        onChange={(nodes) => change({ nodes: nodes || undefined })}
      />
      {cell && physics && physics !== "solid" && (
        <Choice
          label="Kinematics"
          value={physics}
          options={[...(geometry.isSurface ? SURFACE_PHYSICS : PLANE_PHYSICS)]
            .filter((each) => !CATALOGUE[cell].refuses?.[each])
            .map((each) => [each, PHYSICS_NAMES[each]])}
          onChange={(next) => change({ physics: next })}
        />
      )}
      {nu !== undefined && (
        <Amount
          label="Poisson's ν"
          value={nu}
          allows={(value) =>
            value > -1 && (value < 0.5 || (value === 0.5 && (physics ?? "plane-stress") === "plane-stress"))
          }
          rule="above -1 and below 0.5"
          onChange={(text) => change({ nu: text })}
        />
      )}
      {thickness !== undefined && (
        <Amount
          label="Thickness"
          value={thickness}
          allows={(value) => value > 0 && value < 1e9}
          rule="above 0"
          onChange={(text) => change({ thickness: text })}
        />
      )}
      {control !== undefined && (
        <Amount
          label="Hourglass control"
          value={control}
          allows={(value) => value >= 0 && value <= 1000}
          rule="from 0 to 1000"
          onChange={(text) => change({ control: text })}
        />
      )}
    </div>
  );
}
