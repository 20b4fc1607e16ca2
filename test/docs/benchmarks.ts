// The words of docs/verification.md. Its numbers are those that the tests assert, by `benchmark`.

type Kind = "Closed form" | "Published" | "Recomputed" | "Recalled" | "Measured";

/** Where a test runs a case in several ways, `variant` is the one that the page shows. */
export type Case = [title: string, kind: Kind, source: string, variant?: string];

const MACNEAL = "MacNeal and Harder 1985";
const GOODIER = "Timoshenko and Goodier 1970";

/** By section, then by the test's file in test/verification, then by the name that the test uses. */
export const BENCHMARKS: Record<string, Record<string, Record<string, Case>>> = {
  "Plane stress and plane strain": {
    "closed-forms": {
      cylinder: ["Thick cylinder, `T6`: growth of the bore", "Closed form", "Lamé 1852", "T6"],
      disc: ["Spinning disc, `T6`: hoop stress at its hole", "Closed form", GOODIER],
    },
    samples: {
      LE1: ["NAFEMS LE1, elliptic membrane: σyy in Pa", "Recomputed", "published as 92.7 MPa"],
      strip: ["Bimetal strip: lift of its tip", "Closed form", "Timoshenko 1925"],
    },
    tables: {
      Cook: ["Cook's membrane, 32 × 32 `Q9`: deflection", "Recomputed", "this mesh; the limit is 23.968", "Q9 52"],
      rubber: ["The same at ν = 0.4999, `Q4-bbar`", "Recomputed", "this mesh; the limit is 7.771", "Q4-bbar"],
      cantilever: ["Slender cantilever, `Q16`: deflection", "Recomputed", `${MACNEAL} give 0.1081`, "Q16"],
      locked: ["Curved beam, six `Q4`, locked: share of 0.08734", "Recomputed", `the mesh of ${MACNEAL}`, "Q4"],
    },
    "lessons/basics": {
      hole: ["Strip with a hole of half its width: peak stress", "Recalled", "Peterson's fit to Howland 1930"],
    },
  },
  Rings: {
    "closed-forms": {
      ring: ["Thick cylinder as a ring, `Q8`: growth of the bore", "Closed form", "Lamé 1852", "Q8"],
      sphere: ["Thick sphere, `Q8`: growth of the bore", "Closed form", "Lamé 1852", "Q8"],
      LE11: ["NAFEMS LE11 as a ring, `T6`: axial stress in Pa", "Recomputed", "published as −105 MPa"],
    },
  },
  "Trusses and frames": {
    "members/tables": {
      bars: ["Three bars at a joint: sag", "Closed form", "(2 − √2) PL / EA"],
      tapered: ["Tapered cantilever, 32 `beam`: deflection", "Closed form", "ln 2 − 1/2"],
      curved: ["Quarter circle, 128 `beam`: deflection", "Recomputed", `${MACNEAL} give 0.08734`],
    },
  },
  Solids: {
    "solids/benchmarks": {
      twisted: ["Twisted beam, 12 × 2 `Hex20`: deflection", "Published", MACNEAL, "Hex20 uz"],
      torque: ["Bar under a torque, `Hex20`: twist", "Recomputed", `${MACNEAL} give 0.03208`],
      LE10: ["NAFEMS LE10, thick plate, `Hex20`: σyy in Pa", "Published", "NAFEMS 1990"],
      LE11: ["NAFEMS LE11 as a sector, `Hex20`: axial stress in Pa", "Recomputed", "published as −105 MPa"],
    },
  },
  Plates: {
    "surfaces/plates": {
      simple: ["Simply supported square, `MITC4`: worse of sag and moment", "Recomputed", "Ritz's method", "MITC4"],
      clamped: ["Clamped square, `DKT`: worst of sag and two moments", "Recomputed", "Ritz's method", "DKT"],
      thick: [
        "Clamped square, t/a = 0.1, `MITC4`: worse of sag and ω",
        "Recomputed",
        "Mindlin's theory",
        "0.1 clamped",
      ],
      Morley: ["Morley's 30° rhombus, `DKT`: worst of sag and two moments", "Recomputed", "after Morley 1963"],
    },
  },
  Shells: {
    "surfaces/shells": {
      roof: ["Scordelis-Lo roof, 28 × 28 `MITC4`: sag", "Recomputed", "as a solid; published as 0.3024", "MITC4"],
      cylinder: ["Pinched cylinder, 28 × 28 `MITC4`", "Recomputed", "series; published as 1.8248e-5", "MITC4"],
      hemisphere: ["Pinched hemisphere, 28 × 28 `MITC4`", "Recomputed", "series; published as 0.094", "MITC4"],
      pipe: [
        "Clamped pipe under pressure: worst of growth, hoop force, moment",
        "Closed form",
        "thin-shell theory",
        "A",
      ],
    },
  },
  Laminates: {
    "surfaces/laminates": {
      Navier: ["Simply supported [0/90], `BFS`: scaled sag", "Recomputed", "Navier's series; published as 1.6955"],
      strip: ["Two metals, heated, `MITC4`: curl", "Closed form", "Timoshenko 1925"],
      sandwich: ["Sandwich strip, `MITC4`: sag", "Closed form", "Allen 1969, for thin faces"],
    },
  },
  "Natural modes": {
    eigen: {
      FV32: ["NAFEMS FV32, 16 × 8 `Q8`: worst of six, in Hz", "Published", "NAFEMS 1990", "m-N"],
      cantilever: ["Cantilever, 60 `beam`: worst of four ω", "Closed form", "Rayleigh 1877"],
    },
    "surfaces/plates": {
      free: ["Free square plate, 40 × 40 `MITC4`: worst of six ω", "Recomputed", "after Leissa 1969", "MITC4 free"],
      FV15: ["NAFEMS FV15, `Mindlin9-selective`: worst of six, in Hz", "Recomputed", "published up to 1.3 % higher"],
    },
    "surfaces/shells": { ring: ["Free ring, `MITC4`: first oval mode, in Hz", "Closed form", "Hoppe 1871"] },
  },
  Buckling: {
    eigen: {
      Euler: ["Fixed and pinned column, 60 `beam`", "Closed form", "Euler 1744", "fixed-pinned"],
      strip: ["Slender bar, `Hex20`", "Closed form", "Euler 1744", "Hex20"],
      disc: ["Clamped disc, as a ring of `Q8`", "Closed form", "14.68 D / a²"],
    },
    "surfaces/plates": {
      shear: [
        "Simply supported square in shear, `MITC4`",
        "Recomputed",
        "k = 9.3245; usually 9.34",
        "MITC4 hard sheared",
      ],
    },
  },
  Dynamics: {
    dynamics: {
      sudden: ["Beam under a sudden load, Newmark: greatest sag", "Closed form", "twice the static sag", "newmark"],
      step: ["Chain of 400 bars, central differences: stable step", "Closed form", "2 / ω", "400"],
    },
    harmonic: {
      receptance: ["Cantilever, 40 `beam`: worst amplitude over a range", "Closed form", "Bishop and Johnson 1960"],
    },
  },
  "Heat and Poisson's equation": {
    "scalar/heat": {
      T4: ["NAFEMS T4, convection, `Q8`: °C", "Recomputed", "series; published as 18.25"],
      T3: ["NAFEMS T3, transient, `Q8`: °C", "Recomputed", "series; usually 36.6"],
      tube: ["Heated tube, `Q8`: thermal hoop stress at the bore", "Closed form", GOODIER],
    },
    "scalar/poisson": {
      L: ["−∇²u = 1 on an L, `T6`: energy", "Recomputed", "elements of high order"],
    },
  },
  Torsion: {
    "scalar/torsion": {
      J: ["Square, `T6`: torsion constant", "Closed form", "Saint-Venant 1855", "square"],
      shear: ["Hollow ellipse, `T6`: peak shear", "Closed form", "Saint-Venant 1855", "hollow ellipse"],
      channel: ["Thin channel, `T6`: shear centre", "Closed form", "for thin walls"],
    },
  },
  "Nonlinear statics": {
    nonlinear: {
      snap: ["Two bars snap through, by arc length: limit load", "Closed form", "von Mises 1923", "8"],
      elastica: ["Elastica at PL²/EI = 5, 16 `beam`: deflection", "Published", "Mattiasson 1981", "beam 5"],
      Hill: ["Plastic cylinder, `Q8-reduced`: limit pressure", "Closed form", "Hill 1950"],
      Rivlin: ["Rubber tube, `Q9-bbar`: growth of the bore", "Closed form", "Rivlin 1949", "Q9-bbar"],
    },
  },
  "Fourier series": {
    fourier: {
      tube: ["Tube under a tip force: deflection", "Closed form", "beam theory, with Cowper's shear"],
      oval: ["Thin ring in harmonic 3: radial motion", "Closed form", "q R⁴ / EI (n² − 1)²", "3"],
      pinched: ["Pinched ring: closing", "Closed form", "(π/4 − 2/π) P R³ / EI"],
    },
  },
  Wings: {
    "wings/lattice": {
      rectangle: ["Rigid rectangle of aspect ratio 2: lift slope", "Recalled", "lifting-surface theory", "2"],
      Warren: ["Rigid Warren 12 planform: lift slope", "Recalled", "lifting-surface theory"],
      Theodorsen: ["Long wing in plunge at k = 0.3: size of the lift", "Recalled", "Theodorsen's function", "0.3"],
    },
    "wings/published": {
      divergence: ["[−45/−45/0]s, assumed planform: divergence, m/s", "Recomputed", "this mesh", "-45,-45,0"],
      flutter: ["[0/0/90]s, assumed planform: flutter, m/s", "Recomputed", "this mesh", "0,0,90"],
      "tunnel divergence": [
        "[−30/−30/0]s, assumed planform: divergence in a tunnel",
        "Measured",
        "Hollowell and Dugundji 1984",
        "-30,-30,0",
      ],
      "tunnel flutter": [
        "[0/0/90]s, assumed planform: flutter in a tunnel",
        "Measured",
        "Hollowell and Dugundji 1984",
        "0,0,90",
      ],
    },
  },
  "Elements of any order": {
    order: {
      ring: ["Quarter of a ring, four `Qp` of order 7: hoop stress", "Closed form", "Lamé 1852"],
      column: ["Pinned column, one `beam-p` of order 6: buckling", "Closed form", "Euler 1744"],
      plate: ["Simply supported square, four `BFSp` of order 3: sag", "Closed form", "Navier's series"],
    },
  },
  "Quadrilaterals in global coordinates": {
    global: {
      trapezoid: ["Trapezoid, four `Q4-global`: torsion constant", "Published", "Ahamad and Karim 2016"],
      square: ["Eighth of a square, three `Q8-global`: the same", "Published", "Ahamad and Karim 2016", "Q8-global"],
      cubic: ["Trapezoid, four `Q12-global`: the same", "Recomputed", "not the published 0.1684978", "Q12-global"],
    },
  },
};
