import type { Example } from "./example.ts";
import bimetal from "./examples/bimetal-strip.json" with { type: "json" };
import bracket from "./examples/bracket.json" with { type: "json" };
import cook from "./examples/cook-membrane.json" with { type: "json" };
import { DYNAMICS_EXAMPLES } from "./examples/dynamics.ts";
import elliptic from "./examples/elliptic-membrane.json" with { type: "json" };
import dam from "./examples/gravity-dam.json" with { type: "json" };
import { HARMONICS_EXAMPLES } from "./examples/harmonics.ts";
import hourglass from "./examples/hourglass.json" with { type: "json" };
import beam from "./examples/i-beam.json" with { type: "json" };
import { NONLINEAR_EXAMPLES } from "./examples/nonlinear.ts";
import plate from "./examples/plate-with-hole.json" with { type: "json" };
import { PLATE_EXAMPLES } from "./examples/plates.ts";
import portal from "./examples/portal-frame.json" with { type: "json" };
import vessel from "./examples/pressure-vessel.json" with { type: "json" };
import { SCALAR_EXAMPLES } from "./examples/scalar.ts";
import locking from "./examples/shear-locking.json" with { type: "json" };
import tower from "./examples/space-frame.json" with { type: "json" };
import shaft from "./examples/stepped-shaft.json" with { type: "json" };
import footing from "./examples/strip-footing.json" with { type: "json" };
import sway from "./examples/sway-frame.json" with { type: "json" };
import slab from "./examples/thick-plate.json" with { type: "json" };
import tube from "./examples/thick-tube.json" with { type: "json" };
import truss from "./examples/truss-bridge.json" with { type: "json" };
import fork from "./examples/tuning-fork.json" with { type: "json" };
import wrench from "./examples/wrench.json" with { type: "json" };

/** By the id in `#example=<id>`, which is promised for good. */
export const EXAMPLES: ReadonlyMap<string, Example> = new Map<string, Example>([
  ["plate-with-hole", { model: plate, summary: "Stress concentration" }],
  ["bracket", { model: bracket, summary: "Bolt holes and a fillet" }],
  ["wrench", { model: wrench, summary: "A handle, against beam theory" }],
  ["pressure-vessel", { model: vessel, summary: "Bending in the knuckle of a head" }],
  ["gravity-dam", { model: dam, summary: "Water against self-weight", view: "field=syy" }],
  ["strip-footing", { model: footing, summary: "The stress bulb in the soil", view: "field=syy&mesh=0" }],
  ["cook-membrane", { model: cook, summary: "How a coarse grid stiffens" }],
  ["thick-tube", { model: tube, summary: "Axisymmetry, against Lamé", view: "field=szz" }],
  ["bimetal-strip", { model: bimetal, summary: "Thermal stress in bonded parts", view: "field=sxx&mesh=0" }],
  ["elliptic-membrane", { model: elliptic, summary: "A published benchmark", view: "field=syy" }],
  ["truss-bridge", { model: truss, summary: "Bar forces, against statics", view: "field=axial" }],
  ["portal-frame", { model: portal, summary: "A hinge and a moment diagram", view: "field=moment" }],
  ["i-beam", { model: beam, summary: "An extruded section, in 3D", view: "field=szz&eye=62,20" }],
  ["stepped-shaft", { model: shaft, summary: "A revolved solid in torsion", view: "eye=0,20" }],
  ...HARMONICS_EXAMPLES,
  ["thick-plate", { model: slab, summary: "A published benchmark, in 3D", view: "field=syy&up=z&eye=-25,30" }],
  ["space-frame", { model: tower, summary: "A lattice tower, in 3D", view: "field=axial&eye=25,12&extremes=0" }],
  ["tuning-fork", { model: fork, summary: "Natural modes", view: "field=u&frame=2&mesh=0&extremes=0" }],
  ["sway-frame", { model: sway, summary: "Buckling, against Euler", view: "field=u&extremes=0" }],
  ...PLATE_EXAMPLES,
  ...DYNAMICS_EXAMPLES,
  ...NONLINEAR_EXAMPLES,
  ...SCALAR_EXAMPLES,
  ["hourglass", { model: hourglass, summary: "A zigzag that costs no energy", view: "field=uy" }],
  ["shear-locking", { model: locking, summary: "Elements too stiff to bend", view: "field=sxy&averaged=0" }],
]);
