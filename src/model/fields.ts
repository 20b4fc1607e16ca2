import { type Analysed, type Family, familyOf, isStructural } from "./analyses/scalar.ts";
import { isBar, type LineElementName } from "./catalogue/lines.ts";
import { isSpatial, isSurface, type Physics } from "./physics.ts";
import type { Quantity } from "./units.ts";

export interface FieldEntry {
  label: string;
  /** The label in an axisymmetric model, where it differs. */
  ringLabel?: string;
  /** The same in a solid. */
  solidLabel?: string;
  /** Only a model in space has it. */
  spatial?: boolean;
  /** A surface is a plate or a shell, and a continuum anything else. */
  only?: "continuum" | "surface";
  group: "Stress" | "Displacement" | "Strain" | "Resultant" | "Member" | "Field" | "Air" | "Mesh";
  /** The scalar analyses that have it. The other fields are of displacements. */
  family?: Family;
  /** It follows the gradient of a scalar field. */
  isSlope?: boolean;
  quantity: Quantity;
  /** Whether it takes either sign, and so is coloured about zero. */
  signed: boolean;
}

const stress = { group: "Stress", quantity: "stress", signed: true } as const;
const displacement = { group: "Displacement", quantity: "length", signed: true } as const;
const strain = { group: "Strain", quantity: "number", signed: true } as const;

const member = { group: "Member", signed: true } as const;
const spatial = true;
const only = "continuum";

const inFibres = { ...stress, only: "surface" } as const;
const bending = { group: "Resultant", quantity: "lineMoment", signed: true, only: "surface" } as const;
const perLength = { ...bending, quantity: "stiffness" } as const;

const heat = { group: "Field", family: "heat", quantity: "heatFlux", signed: true, isSlope: true } as const;
const poisson = { ...heat, family: "poisson", quantity: "perLength" } as const;
const torsion = { ...heat, family: "torsion", quantity: "stress" } as const;

const ENTRIES = {
  mises: { ...stress, label: "Von Mises stress", signed: false },
  sxx: { ...stress, label: "Stress σxx", ringLabel: "Radial stress σxx" },
  syy: { ...stress, label: "Stress σyy", ringLabel: "Axial stress σyy" },
  szz: { ...stress, only, label: "Stress σzz", ringLabel: "Hoop stress σzz" },
  sxy: { ...stress, label: "Shear stress σxy" },
  syz: { ...stress, only, label: "Shear stress σyz", spatial },
  szx: { ...stress, only, label: "Shear stress σzx", spatial },
  s1: { ...stress, label: "Major principal stress σ1" },
  s2: { ...stress, label: "Minor principal stress σ2", solidLabel: "Middle principal stress σ2" },
  s3: { ...stress, only, label: "Minor principal stress σ3", spatial },
  p: { ...stress, only, label: "Mean pressure p" },
  s11: { ...inFibres, label: "Stress along the fibres σ11" },
  s22: { ...inFibres, label: "Stress across the fibres σ22" },
  s12: { ...inFibres, label: "Shear stress in the ply σ12" },
  mxx: { ...bending, label: "Bending moment mxx" },
  myy: { ...bending, label: "Bending moment myy" },
  mxy: { ...bending, label: "Twisting moment mxy" },
  m1: { ...bending, label: "Major principal moment m1" },
  m2: { ...bending, label: "Minor principal moment m2" },
  v: { ...perLength, label: "Shear force |v|", signed: false },
  vx: { ...perLength, label: "Shear force vx" },
  vy: { ...perLength, label: "Shear force vy" },
  nxx: { ...perLength, label: "Membrane force nxx" },
  nyy: { ...perLength, label: "Membrane force nyy" },
  nxy: { ...perLength, label: "Membrane shear nxy" },
  u: { ...displacement, label: "Displacement |u|", signed: false },
  ux: { ...displacement, label: "Displacement ux", ringLabel: "Radial displacement ux" },
  uy: { ...displacement, label: "Displacement uy", ringLabel: "Axial displacement uy" },
  uz: { ...displacement, label: "Displacement uz", spatial },
  exx: { ...strain, label: "Strain εxx", ringLabel: "Radial strain εxx" },
  eyy: { ...strain, label: "Strain εyy", ringLabel: "Axial strain εyy" },
  ezz: { ...strain, only, label: "Strain εzz", ringLabel: "Hoop strain εzz" },
  gxy: { ...strain, label: "Shear strain γxy" },
  gyz: { ...strain, only, label: "Shear strain γyz", spatial },
  gzx: { ...strain, only, label: "Shear strain γzx", spatial },
  e1: { ...strain, label: "Major principal strain ε1" },
  e2: { ...strain, label: "Minor principal strain ε2", solidLabel: "Middle principal strain ε2" },
  e3: { ...strain, only, label: "Minor principal strain ε3", spatial },
  energy: { ...strain, only, label: "Strain energy density", quantity: "stress", signed: false },
  axial: { ...member, label: "Axial force N", quantity: "force" },
  shear: { ...member, label: "Shear force V", solidLabel: "Shear force Vy", quantity: "force" },
  moment: { ...member, label: "Bending moment M", solidLabel: "Bending moment Mz", quantity: "moment" },
  shearz: { ...member, label: "Shear force Vz", quantity: "force", spatial },
  momenty: { ...member, label: "Bending moment My", quantity: "moment", spatial },
  torque: { ...member, label: "Torque T", quantity: "moment", spatial },
  saxial: { ...member, label: "Axial stress N/A", quantity: "stress" },
  rx: { ...member, label: "Rotation rx", quantity: "rotation", spatial },
  ry: { ...member, label: "Rotation ry", quantity: "rotation", spatial },
  rz: { ...member, label: "Rotation rz", quantity: "rotation" },
  pressure: { label: "Lifting pressure", group: "Air", quantity: "stress", signed: true, only: "surface" },
  plastic: { label: "Plastic strain", group: "Mesh", quantity: "number", signed: false },
  T: { ...heat, label: "Temperature", quantity: "celsius", signed: false, isSlope: false },
  q: { ...heat, label: "Heat flux |q|", signed: false },
  qx: { ...heat, label: "Heat flux qx", ringLabel: "Radial heat flux qx" },
  qy: { ...heat, label: "Heat flux qy", ringLabel: "Axial heat flux qy" },
  qz: { ...heat, label: "Heat flux qz", spatial },
  phi: { ...poisson, label: "Solution u", quantity: "number", signed: false, isSlope: false },
  grad: { ...poisson, label: "Gradient |∇u|", signed: false },
  gradx: { ...poisson, label: "Gradient ∂u/∂x" },
  grady: { ...poisson, label: "Gradient ∂u/∂y" },
  gradz: { ...poisson, label: "Gradient ∂u/∂z", spatial },
  tau: { ...torsion, label: "Shear stress |τ|", signed: false },
  tzx: { ...torsion, label: "Shear stress τzx" },
  tzy: { ...torsion, label: "Shear stress τzy" },
  warping: { ...torsion, label: "Warping w", quantity: "length", isSlope: false },
  qerror: { label: "Estimated flux error", group: "Mesh", family: "heat", quantity: "heatFlux", signed: false },
  graderror: { label: "Estimated flux error", group: "Mesh", family: "poisson", quantity: "perLength", signed: false },
  error: { label: "Estimated stress error", group: "Mesh", quantity: "stress", signed: false },
  quality: { label: "Element quality", group: "Mesh", quantity: "number", signed: false },
} satisfies Record<string, FieldEntry>;

/** A result that can be plotted or probed. */
export type FieldName = keyof typeof ENTRIES;
export const FIELDS: Record<FieldName, FieldEntry> = ENTRIES;
export const FIELD_NAMES = Object.keys(ENTRIES) as FieldName[];

export function fieldLabel(field: FieldName, physics: Physics): string {
  const { label, ringLabel = label, solidLabel = label } = FIELDS[field];
  return physics === "axisymmetric" ? ringLabel : physics === "solid" ? solidLabel : label;
}

export function existsIn(physics: Physics, field: FieldName): boolean {
  const { spatial: needsSpace, only: kind } = FIELDS[field];
  return (isSpatial(physics) || !needsSpace) && (!kind || (kind === "surface") === isSurface(physics));
}

/** It varies through the thickness of a plate, and is read in a layer. */
export const isLayered = (field: FieldName): boolean => ["Stress", "Strain"].includes(FIELDS[field].group);

/** Whether the model's kind of analysis has a field. */
export function appliesTo(model: Analysed, field: FieldName): boolean {
  const { family, group } = FIELDS[field];
  if (group === "Air") return model.analysis?.type === "wing";
  if (family) return family === familyOf(model);
  return field === "quality" || isStructural(model) || (field === "error" && familyOf(model) === "torsion");
}

/** What to show of a model, if nothing else is asked for. */
export function usualField(model: Analysed): FieldName {
  const family = familyOf(model);
  return family && !isStructural(model) ? ({ heat: "T", poisson: "phi", torsion: "tau" } as const)[family] : "mises";
}

/** The field that shows each cell's estimated error. */
export const errorField = (model: Analysed): FieldName =>
  appliesTo(model, "error") ? "error" : familyOf(model) === "heat" ? "qerror" : "graderror";

/** A member's internal forces, which are drawn as diagrams. */
export const DIAGRAM_FIELDS = ["axial", "shear", "moment", "shearz", "momenty", "torque"] as const;
const OF_MEMBERS_ONLY = [...DIAGRAM_FIELDS, "saxial", "rx", "ry", "rz"] as const;
/** The fields that members have. In a member, `mises` is the stress in its most stressed fibre. */
export const MEMBER_FIELDS = [...OF_MEMBERS_ONLY, "mises", "u", "ux", "uy", "uz"] as const;
export type MemberField = (typeof MEMBER_FIELDS)[number];
export const isMemberField = (field: FieldName): field is MemberField => MEMBER_FIELDS.some((each) => each === field);

/** Whether members are coloured by it. */
export const paintsMembers = (field: FieldName): boolean => isMemberField(field) || FIELDS[field].group === "Field";

/** The fields that have a value at each point of a region. Those of the mesh and the air have one for each cell. */
export type PointField = Exclude<
  FieldName,
  "pressure" | "plastic" | "error" | "qerror" | "graderror" | "quality" | (typeof OF_MEMBERS_ONLY)[number]
>;
export const isPointField = (field: FieldName): field is PointField =>
  !["Mesh", "Air", "Member"].includes(FIELDS[field].group);
export const pointFields = (physics: Physics, model: Analysed = {}): PointField[] =>
  FIELD_NAMES.filter(isPointField).filter((field) => existsIn(physics, field) && appliesTo(model, field));
export const isRegionField = (field: FieldName): boolean => FIELDS[field].group !== "Member";

interface Parts {
  physics: Physics;
  regions: object;
  shells?: object;
  elements?: object;
  members?: Record<string, { element: LineElementName }>;
  springs?: object;
  analysis?: { type: string };
}

export const hasBeams = ({ members = {} }: Pick<Parts, "members">): boolean =>
  Object.values(members).some(({ element }) => !isBar(element));

/** It has bars, and no beam or part. */
export const isTruss = ({ members = {}, regions, elements }: Parts): boolean =>
  Object.keys(members).length > 0 && !hasBeams({ members }) && Object.keys({ ...regions, ...elements }).length === 0;

/** Whether anything in a model has a field. An empty model is taken to be waiting for a region. */
export function hasField(
  { physics, regions, shells, elements, members, springs, analysis }: Parts,
  field: FieldName,
): boolean {
  if (field === "plastic" && analysis?.type !== "nonlinear") return false;
  if (!existsIn(physics, field) || !appliesTo({ analysis }, field)) return false;
  if (FIELDS[field].group === "Member" && field !== "axial" && field !== "saxial" && !hasBeams({ members }))
    return false;
  const [inRegions, inMembers, inSprings] = [
    { ...(physics === "shell" ? shells : regions), ...elements },
    members,
    springs,
  ].map((parts) => Object.keys(parts ?? {}).length > 0);
  if (["Displacement", "Field"].includes(FIELDS[field].group) || (inMembers && isMemberField(field))) return true;
  return isRegionField(field) && (inRegions || !(inMembers || inSprings));
}
