// A member's section in the inspector: by its shape, or by its properties.
import { type ReactElement, useState } from "react";
import { LINE_CATALOGUE } from "../../../model/catalogue/lines.ts";
import { withMember, withShape } from "../../../model/edits/members.ts";
import { roundStep, tidy } from "../../../model/numbers.ts";
import { type CrossSection, completed } from "../../../model/resolve/cross-section.ts";
import type { MemberEntry, Value } from "../../../model/schema.ts";
import { SHAPES, type ShapeName } from "../../../model/shapes.ts";
import type { Quantity } from "../../../model/units.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { Choice, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

interface Props {
  name: string;
  member: MemberEntry;
}

type Size = keyof CrossSection;
const SIZES: Record<Size, [label: string, quantity: Quantity, placeholder?: string]> = {
  area: ["Area A", "area"],
  I: ["Inertia I", "inertia"],
  Iy: ["Sideways Iy", "inertia", "as a rectangle"],
  J: ["Torsion J", "inertia", "as a rectangle"],
  depth: ["Depth", "length", "as a rectangle"],
  width: ["Width", "length", "as a rectangle"],
  shearArea: ["Shear area", "area", "A / 1.2"],
};

function sizesOf({ element }: MemberEntry, inSpace: boolean): Size[] {
  const { theory } = LINE_CATALOGUE[element];
  if (theory === "bar") return ["area"];
  const sizes: Size[] = inSpace ? ["area", "I", "Iy", "J", "depth", "width"] : ["area", "I", "depth"];
  return theory === "timoshenko" ? [...sizes, "shearArea"] : sizes;
}

/** A tapered section has each size twice. */
function SizeFields({ name, member }: Props): ReactElement {
  const inSpace = useDocument(({ model }) => model.physics === "solid");
  const set = (changes: Partial<MemberEntry>): void => apply((model) => withMember(model, name, changes));
  const keys = sizesOf(member, inSpace);
  const tapers = keys.some((key) => Array.isArray(member[key]));
  const endsOfSize = (key: Size): Value[] => [member[key] ?? []].flat();
  const taper = (on: boolean): void =>
    set(
      Object.fromEntries(
        keys.flatMap((key) =>
          endsOfSize(key)
            .slice(0, 1)
            .map((start) => [key, on ? [start, start] : start]),
        ),
      ),
    );
  const field = (key: Size, end: number): ReactElement => {
    const [[label, quantity, placeholder], [first, last = first]] = [SIZES[key], endsOfSize(key)];
    const commit = (value: Value, number: number): void => {
      if (typeof value === "number") requirePositive(number, label);
      set({ [key]: tapers ? (end === 0 ? [value, last ?? value] : [first ?? value, value]) : value });
    };
    return (
      <NumberField
        key={key + end}
        varying
        label={tapers ? `${label}, ${["start", "end"][end]}` : label}
        quantity={quantity}
        placeholder={placeholder}
        value={[first, last][end]}
        onCommit={commit}
        onClear={placeholder ? () => set({ [key]: undefined }) : undefined}
      />
    );
  };
  return (
    <>
      {keys.flatMap((key) => (tapers ? [0, 1] : [0]).map((end) => field(key, end)))}
      <Toggle label="Tapered" checked={tapers} onChange={taper} />
    </>
  );
}

/** About as deep as the member is now. */
function usualDimensions(member: MemberEntry, shape: ShapeName): number[] {
  const peek = (key: Size): number | undefined =>
    [member[key] ?? []].flat().map((value) => sketchFor().scope.peek(value, SIZES[key][1]))[0];
  const area = peek("area") ?? 1;
  const { depth } = completed({ area, I: peek("I") ?? area ** 2 / 6, depth: peek("depth") }, false);
  const first = tidy(Math.round((10 * depth) / roundStep(depth)) * (roundStep(depth) / 10));
  return SHAPES[shape].dimensions.map(([, share]) => tidy(share * first));
}

const SHAPE_OPTIONS: [ShapeName | "none", string][] = [
  ["none", "By its properties"],
  ...Object.entries(SHAPES).map(([key, { title }]): [ShapeName, string] => [key as ShapeName, title]),
];

/** The model keeps only the properties, so a shape shows for as long as they are the ones that it gave. */
export function CrossSectionFields({ name, member }: Props): ReactElement {
  const [chosen, setChosen] = useState<{ shape: ShapeName; dimensions: number[]; gave: string }>();
  const stamp = (of?: MemberEntry): string => JSON.stringify((Object.keys(SIZES) as Size[]).map((key) => of?.[key]));
  const shown = chosen?.gave === stamp(member) ? chosen : undefined;
  const give = (shape: ShapeName, dimensions: number[]): void =>
    apply((model) => {
      const next = withShape(model, name, shape, dimensions);
      setChosen({ shape, dimensions, gave: stamp(next.members?.[name]) });
      return next;
    });
  return (
    <>
      <Choice<ShapeName | "none">
        label="Shape"
        value={shown?.shape ?? "none"}
        options={SHAPE_OPTIONS}
        onChange={(shape) => (shape === "none" ? setChosen(undefined) : give(shape, usualDimensions(member, shape)))}
      />
      {shown ? (
        SHAPES[shown.shape].dimensions.map(([label], k) => (
          <NumberField
            key={label}
            label={label}
            quantity="length"
            value={shown.dimensions[k]}
            onCommit={(_, number) => {
              requirePositive(number, label);
              give(shown.shape, shown.dimensions.with(k, number));
            }}
          />
        ))
      ) : (
        <SizeFields name={name} member={member} />
      )}
    </>
  );
}

const UPS = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } satisfies Record<string, MemberEntry["up"]>;
type Up = keyof typeof UPS | "usual" | "other";
const UP_OPTIONS: [Up, string][] = [
  ["usual", "Upright"],
  ["x", "Along x"],
  ["y", "Along y"],
  ["z", "Along z"],
  ["other", "Another direction"],
];

/** Which way a beam's depth points, in space. */
export function UpFields({ name, member: { up } }: Props): ReactElement {
  const [typing, setTyping] = useState(false);
  const set = (next: MemberEntry["up"]): void => apply((model) => withMember(model, name, { up: next }));
  const parts: [Value, Value, Value] = up ? [up[0], up[1], up[2] ?? 0] : [0, 1, 0];
  const axis = (["x", "y", "z"] as const).find((key) => UPS[key].join() === parts.join());
  const choice: Up = typing ? "other" : up ? (axis ?? "other") : "usual";
  const choose = (next: Up): void => {
    setTyping(next === "other");
    if (next !== "other") set(next === "usual" ? undefined : UPS[next]);
  };
  return (
    <>
      <Choice<Up> label="Depth points" value={choice} options={UP_OPTIONS} onChange={choose} />
      {choice === "other" &&
        [..."xyz"].map((letter, k) => (
          <NumberField
            key={letter}
            varying
            label={`Up, ${letter}`}
            quantity="number"
            value={parts[k]}
            onCommit={(value) => {
              const [x, y, z] = parts.with(k, value);
              set([x, y, z]);
            }}
          />
        ))}
    </>
  );
}
