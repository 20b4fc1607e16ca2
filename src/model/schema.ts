import * as z from "zod";
import { ELEMENT_NAMES } from "./catalogue.ts";
import { FIELD_NAMES } from "./fields.ts";
import { PHYSICS } from "./physics.ts";
import { UNIT_SYSTEMS } from "./units.ts";

// zod would otherwise compile its checks with `Function`, which a content security policy forbids.
z.config({ jitless: true });

export const FORMAT_VERSION = 1;

const value = z
  .union([z.number(), z.string()], { error: 'a number or an expression, such as "210 GPa"' })
  .meta({ id: "value", description: 'A number in the model\'s units, or an expression: "r/20", "210 GPa".' });
const pair = z.tuple([value, value], { error: "a pair [x, y]" });
const name = z.string({ error: "a name in quotes" }).min(1);
const names = z.array(name, { error: 'a list of names, such as ["left"]' });
const named = <T extends z.ZodType>(entry: T): z.ZodDefault<z.ZodRecord<z.ZodString, T>> =>
  z.record(name, entry).default(() => ({}));

const id = z.int({ error: "a whole number" }).nonnegative();
const numbered = z.string().regex(/^(0|[1-9]\d{0,14})$/);
/** Points, curves and regions; or sets, groups of elements and node numbers. */
const targets = z.array(z.union([name, id], { error: "a name in quotes, or a node's number" }), {
  error: 'a list of names, such as ["left"]',
});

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

const section = { material: name, thickness: value.optional(), element: z.enum(ELEMENT_NAMES) };
const region = z.strictObject({
  boundary: names,
  holes: z.array(names, { error: 'a list of loops, such as [["hole"]]' }).optional(),
  ...section,
  grid: z.tuple([value, value], { error: "a pair [n, m]" }).optional(),
  bias: pair.optional().describe("A grid's last cell over its first, along the first and the second curve."),
  distortion: z.strictObject({ type: z.enum(DISTORTIONS), amount: value, seed: id.optional() }).optional(),
});
const elementGroup = z.strictObject({ ...section, cells: z.record(numbered, z.array(id)) });
const set = z.strictObject({
  nodes: z.array(id).optional(),
  sides: z.array(z.tuple([id, id], { error: "a pair [cell, side]" })).optional(),
  cells: z.array(id).optional(),
});

const material = z.strictObject({ E: value, nu: value, density: value.optional(), alpha: value.optional() });

const support = z.strictObject({
  on: targets,
  ux: value.optional(),
  uy: value.optional(),
  un: value.optional().describe("Along the outward normal, or along `angle`."),
  angle: value.optional().describe("The direction of `un`, in degrees from x. A roller at a point needs it."),
  symmetry: z.boolean().optional().describe("The edge is a line of symmetry."),
});

const load = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("pressure"), on: targets, value }),
  z.strictObject({ type: z.literal("traction"), on: targets, value: pair }),
  z.strictObject({ type: z.literal("force"), on: targets, value: pair }),
  z.strictObject({ type: z.literal("gravity"), on: targets.optional(), value: pair }),
  z.strictObject({ type: z.literal("spin"), on: targets.optional(), value }),
  z.strictObject({ type: z.literal("temperature"), on: targets.optional(), value }),
]);

const mesh = z.strictObject({
  size: value.optional(),
  refine: z.array(z.strictObject({ on: names, size: value })).optional(),
  adapt: z.strictObject({ error: value }).optional().describe("Refine until the estimated error is this small."),
});

const probe = z.strictObject({
  at: z.union([name, id, pair], { error: "a point's name or a pair [x, y]" }),
  field: z.enum(FIELD_NAMES),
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
    points: named(pair),
    curves: named(curve),
    regions: named(region),
    nodes: z.record(numbered, pair).optional(),
    elements: z.record(name, elementGroup).optional(),
    sets: z.record(name, set).optional(),
    materials: named(material),
    supports: z.array(support).default(() => []),
    loads: z.array(load).default(() => []),
    mesh: mesh.optional(),
    analysis: z.strictObject({ type: z.literal("static") }).optional(),
    probes: named(probe),
  })
  .meta({ title: "Hourglass model" });

export type Model = z.output<typeof modelSchema>;
export type Value = z.output<typeof value>;
export type Pair = z.output<typeof pair>;
export type Target = z.output<typeof targets>[number];
export type Parameter = z.output<typeof parameter>;
export type CurveEntry = z.output<typeof curve>;
export type RegionEntry = z.output<typeof region>;
export type SectionEntry = Pick<RegionEntry, keyof typeof section>;
export type MaterialEntry = z.output<typeof material>;
export type SupportEntry = z.output<typeof support>;
export type LoadEntry = z.output<typeof load>;
export type ProbeEntry = z.output<typeof probe>;
