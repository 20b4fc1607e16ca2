import * as z from "zod";
import { analysis } from "./analyses/analyses.ts";
import { ELEMENT_NAMES } from "./catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "./catalogue/lines.ts";
import { conditionSchema } from "./conditions.ts";
import { DOF_NAMES } from "./dofs.ts";
import { FIELD_NAMES } from "./fields.ts";
import { SIDES } from "./layer.ts";
import { material } from "./material-schema.ts";
import { PHYSICS } from "./physics.ts";
import { UNIT_SYSTEMS } from "./units.ts";
import { value } from "./value.ts";

export const FORMAT_VERSION = 1;

const pair = z.tuple([value, value], { error: "a pair [x, y]" });
const vectorError = { error: "a pair [x, y], or [x, y, z] in a solid" };
const vector = z.tuple([value, value], value, vectorError).check(z.maxLength(3, vectorError));
const name = z.string({ error: "a name in quotes" }).min(1);
const names = z.array(name, { error: 'a list of names, such as ["left"]' });
const named = <T extends z.ZodType>(entry: T): z.ZodDefault<z.ZodRecord<z.ZodString, T>> =>
  z.record(name, entry).default(() => ({}));

const id = z.int({ error: "a whole number" }).nonnegative();
const numbered = z.string().regex(/^(0|[1-9]\d{0,14})$/);
const target = z.union([name, id], { error: "a name in quotes, or a node's number" });
/** Points, curves and regions; or sets, groups of elements and node numbers. */
const targets = z.array(target, {
  error: 'a list of names, such as ["left"]',
});

const level = value
  .optional()
  .describe("In a swept solid: not all along the sweep, but at this share of it. 0 is its start and 1 its end.");
const axes = z
  .enum(["global", "cylindrical"])
  .optional()
  .describe("In a solid, cylindrical makes x radial and z tangential, about the y axis.");

const parameter = z.strictObject({ value, min: value.optional(), max: value.optional() });

const ellipse = {
  aspect: value.optional().describe("The x semi-axis over the y semi-axis."),
  angle: value.optional().describe("Degrees by which the ellipse's axes are turned, anticlockwise."),
};
const curve = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("line"), from: name, to: name }),
  z.strictObject({
    type: z.literal("arc"),
    from: name,
    to: name,
    sweep: value.describe("Degrees, positive anticlockwise."),
    ...ellipse,
  }),
  z.strictObject({ type: z.literal("circle"), center: name, radius: value, ...ellipse }),
]);

export const DISTORTIONS = ["skew", "taper", "random"] as const;

const ply = z.strictObject({
  angle: value.optional().describe("Of its fibres, in degrees from x."),
  thickness: value.optional().describe("If no ply gives one, they share the part's."),
  material: name.optional().describe("In place of the part's."),
});

const order = value.optional().describe("Of an element of any order: the nodes along a side, less one.");

const section = {
  material: name,
  thickness: value.optional(),
  plies: z.array(ply).optional().describe("Of a plate or a shell, from the bottom up."),
  element: z.enum(ELEMENT_NAMES),
  order,
  quadrature: value.optional().describe("The number of Gauss points, in place of the element's own."),
  hourglass: value
    .optional()
    .describe("The hourglass control of a stabilized element: 1 makes a square exact in bending."),
};
const region = z.strictObject({
  boundary: names,
  holes: z.array(names, { error: 'a list of loops, such as [["hole"]]' }).optional(),
  ...section,
  grid: z.tuple([value, value], { error: "a pair [n, m]" }).optional(),
  bias: pair.optional().describe("A grid's last cell over its first, along the first and the second curve."),
  distortion: z.strictObject({ type: z.enum(DISTORTIONS), amount: value, seed: id.optional() }).optional(),
});
const shell = z.strictObject({
  curves: names,
  ...section,
  divisions: value.optional().describe("Cells along each curve."),
});
const elementGroup = z.strictObject({ ...section, cells: z.record(numbered, z.array(id)) });
const set = z.strictObject({
  nodes: z.array(id).optional(),
  sides: z.array(z.tuple([id, id], { error: "a pair [cell, side]" })).optional(),
  edges: z.array(z.tuple([id, id], { error: "a pair of corner nodes" })).optional(),
  cells: z.array(id).optional(),
});

const layers = value.optional().describe("Cells along the sweep. Without it they follow the mesh size.");
const solid = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("extrude"),
    depth: value,
    from: value.optional().describe("The z of the start."),
    layers,
  }),
  z.strictObject({
    type: z.literal("revolve"),
    angle: value.optional().describe("Degrees about y, from x towards z."),
    layers,
  }),
]);

const tapering = z.union([value, pair], { error: "a value, or a pair [at the start, at the end]" });
const member = z.strictObject({
  curves: names.default(() => []),
  cells: z.record(numbered, z.array(id)).optional().describe("In an explicit mesh, in place of curves."),
  material: name,
  element: z.enum(LINE_ELEMENT_NAMES),
  order,
  area: tapering,
  I: tapering.optional().describe("The second moment of the area, for a beam."),
  Iy: tapering.optional().describe("In a solid model: the second moment for bending the other way."),
  J: tapering.optional().describe("In a solid model: the torsion constant."),
  up: vector.optional().describe("In a solid model: the direction of the section's depth."),
  width: tapering.optional(),
  shearArea: tapering.optional(),
  depth: tapering.optional().describe("For the bending stress."),
  hinges: names.optional().describe("Points at which its beams turn freely."),
  divisions: value.optional().describe("Elements on each curve."),
  quadrature: value.optional(),
});

const optional = <K extends string>(...keys: K[]): Record<K, z.ZodOptional<typeof value>> =>
  Object.fromEntries(keys.map((key) => [key, value.optional()])) as Record<K, z.ZodOptional<typeof value>>;

const spring = z.strictObject({
  from: target,
  to: target.optional(),
  ...optional("k", "kx", "ky", "kz", "kr", "krx", "kry"),
});

const dof = z.enum(DOF_NAMES);
const constraint = z.strictObject({
  terms: z.array(z.strictObject({ at: target, level, dof, factor: value.optional() })).optional(),
  value: value.optional().describe("What the terms add up to."),
  on: targets.optional(),
  level,
  same: dof.optional().describe("The DOF that is the same all over `on`."),
});

/** Of a plate or a shell. `sliding` is clamped but free in its plane; the last two are simple supports. */
export const EDGE_CONDITIONS = ["clamped", "sliding", "hard", "soft"] as const;

const support = z.strictObject({
  on: targets,
  level,
  axes,
  edge: z.enum(EDGE_CONDITIONS).optional().describe("How a plate or a shell is held there."),
  ux: value.optional(),
  uy: value.optional(),
  uz: value.optional(),
  un: value.optional().describe("Along the outward normal, or along `angle` or `direction`."),
  direction: vector.optional().describe("The direction of `un`, as a vector."),
  angle: value.optional().describe("The direction of `un`, in degrees from x. A roller at a point needs it."),
  rx: value.optional(),
  ry: value.optional(),
  rz: value.optional().describe("The turn of a beam, in radians."),
  twist: value.optional().describe("∂²uz/∂x∂y, for the element BFS."),
  symmetry: z.boolean().optional().describe("The edge is a line of symmetry."),
});

const tensor = z.tuple([value, value, value, value.optional(), value.optional(), value.optional()], {
  error: "a list [xx, yy, xy], [xx, yy, xy, zz] or [xx, yy, xy, zz, yz, zx]",
});

const somewhere = { on: targets, level, axes };
const anywhere = { on: targets.optional(), axes };
const coarse = z.boolean().optional().describe("Integrate it with as few Gauss points as CalculiX does.");
const load = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("pressure"), ...somewhere, value, coarse }),
  z.strictObject({ type: z.literal("traction"), ...somewhere, value: vector }),
  z.strictObject({ type: z.literal("force"), ...somewhere, value: vector }),
  z.strictObject({ type: z.literal("gravity"), ...anywhere, value: vector, coarse }),
  z.strictObject({
    type: z.literal("spin"),
    on: targets.optional(),
    value,
    center: vector.optional().describe("A point on the axis."),
    axis: vector.optional().describe("Its direction, in a solid."),
    coarse,
  }),
  z.strictObject({ type: z.literal("temperature"), ...anywhere, value }),
  z.strictObject({
    type: z.literal("temperature-difference"),
    ...anywhere,
    value: value.describe("How much warmer the top of a plate is than its bottom."),
  }),
  z.strictObject({ type: z.literal("moisture"), ...anywhere, value }),
  z.strictObject({ type: z.literal("nodal-temperature"), on: targets.optional(), value: z.record(numbered, value) }),
  z.strictObject({ type: z.literal("body"), ...anywhere, value: vector }),
  z.strictObject({ type: z.literal("initial-stress"), ...anywhere, value: tensor }),
  z.strictObject({ type: z.literal("initial-strain"), ...anywhere, value: tensor }),
  z.strictObject({ type: z.literal("distributed"), ...somewhere, value: vector }),
  z.strictObject({
    type: z.literal("moment"),
    ...somewhere,
    value: z.union([value, vector], { error: "a value, or [x, y, z] in a solid" }),
  }),
  z.strictObject({ type: z.literal("lack-of-fit"), on: targets, value }),
]);

const condition = conditionSchema(targets);

const mesh = z.strictObject({
  size: value.optional(),
  refine: z.array(z.strictObject({ on: names, size: value })).optional(),
  adapt: z.strictObject({ error: value }).optional().describe("Refine until the estimated error is this small."),
});

const probe = z.strictObject({
  at: z.union([name, id, vector], { error: "a point's name or a pair [x, y]" }),
  level,
  field: z.enum(FIELD_NAMES),
  layer: z
    .union([z.enum(SIDES), z.int().positive()], { error: '"top", "middle", "bottom" or the number of a ply' })
    .optional()
    .describe("Where in a plate or a shell."),
  on: name.optional().describe("The member to read, or one curve of it, where several meet."),
  exact: value.optional().describe("The known answer, to compare with. It may use the parameters."),
});

/** The model file: the source of the types, of the messages and of the published JSON Schema. */
export const modelSchema = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal("hourglass"),
    version: z.literal(FORMAT_VERSION),
    title: z.string().optional(),
    notes: z.string().optional().describe("Markdown, with math between dollar signs."),
    units: z.enum(UNIT_SYSTEMS),
    physics: z.enum(PHYSICS),
    parameters: named(parameter),
    points: named(vector),
    curves: named(curve),
    regions: named(region),
    shells: z.record(name, shell).optional(),
    solid: solid.optional(),
    members: z.record(name, member).optional(),
    nodes: z.record(numbered, vector).optional(),
    elements: z.record(name, elementGroup).optional(),
    sets: z.record(name, set).optional(),
    materials: named(material),
    supports: z.array(support).default(() => []),
    springs: z.array(spring).optional(),
    constraints: z.array(constraint).optional(),
    loads: z.array(load).default(() => []),
    conditions: z.array(condition).optional().describe("What is given of a scalar field, such as a temperature."),
    mesh: mesh.optional(),
    analysis: analysis.optional(),
    probes: named(probe),
  })
  .meta({ title: "Hourglass model" });

export type Model = z.output<typeof modelSchema>;
export type Value = z.output<typeof value>;
/** x and y, and in a solid z. */
export type Pair = z.output<typeof vector>;
/** Two values that are no vector: the counts of a grid, the ends of a taper. */
export type Couple = z.output<typeof pair>;
export type SolidEntry = z.output<typeof solid>;
export type SetEntry = z.output<typeof set>;
export type Target = z.output<typeof targets>[number];
export type Parameter = z.output<typeof parameter>;
export type CurveEntry = z.output<typeof curve>;
export type RegionEntry = z.output<typeof region>;
export type ShellEntry = z.output<typeof shell>;
export type PlyEntry = z.output<typeof ply>;
export type SectionEntry = Pick<RegionEntry, keyof typeof section>;
export type MaterialEntry = z.output<typeof material>;
export type SupportEntry = z.output<typeof support>;
export type LoadEntry = z.output<typeof load>;
export type ConditionEntry = z.output<typeof condition>;
export type ProbeEntry = z.output<typeof probe>;
export type MemberEntry = z.output<typeof member>;
export type SpringEntry = z.output<typeof spring>;
export type ConstraintEntry = z.output<typeof constraint>;
