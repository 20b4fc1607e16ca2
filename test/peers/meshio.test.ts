// Other programs read what we write. Needs Debian's python3-meshio, python3-scipy and python3-vtk9.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ELEMENT_NAMES, isGlobal, SOLID_ELEMENT_NAMES } from "../../src/model/catalogue/catalogue.ts";
import { LINE_ELEMENT_NAMES } from "../../src/model/catalogue/lines.ts";
import { isSurfaceElement } from "../../src/model/catalogue/surfaces.ts";
import { blocksOf, readPage } from "../docs/markdown.ts";
import { sample, solved } from "../support/models.ts";
import { square } from "../support/plates.ts";
import { roof } from "../support/shell-files.ts";
import { readCsv, stretched, written } from "../support/written.ts";
import { agree, clamp, force, span } from "../verification/members/frames.ts";

const folder = mkdtempSync(join(tmpdir(), "hourglass-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs `read(path)` of a script on each of some texts. */
function python(script, texts, ending) {
  const paths = texts.map((text, i) => {
    writeFileSync(join(folder, i + ending), text);
    return join(folder, i + ending);
  });
  const program = `import json, sys\n${script}\nprint(json.dumps([read(path) for path in sys.argv[1:]]))`;
  return JSON.parse(
    execFileSync(process.env.PYTHON ?? "/usr/bin/python3", ["-c", program, ...paths], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    }),
  );
}

/** Held at every node, so that the elements with too few Gauss points solve too. */
const block = (element) => {
  const given = stretched(element);
  return {
    ...given,
    physics: given.solid ? "solid" : "plane-strain",
    materials: { m: { E: 1000, nu: 0 } },
    supports: [{ on: ["part"], ux: "0.01*x", uy: 0, ...(given.solid && { uz: 0 }) }],
  };
};
const bar = (element) =>
  span(
    2,
    { element, area: 1, shearArea: 1 },
    { supports: [clamp("A"), { on: ["B"], uy: 0 }], loads: [force("B", 10, 0)] },
  );
const CONTINUA = ELEMENT_NAMES.filter((name) => !isSurfaceElement(name) && !isGlobal(name));
const grids = () =>
  [...CONTINUA.map(block), ...LINE_ELEMENT_NAMES.map(bar)].map((given) => written(solved(given), "vtu")[0]);
const NAMES = [...CONTINUA, ...LINE_ELEMENT_NAMES];

test("meshio reads the grid of every element", () => {
  const script = `
import meshio
# Its reader knows this cell, but some versions leave it out of their table of dimensions.
meshio._mesh.topological_dimension.setdefault("wedge15", 3)
def read(path):
    mesh = meshio.read(path)
    return dict(x=mesh.points[:, 0].tolist(), ux=mesh.point_data["displacement"][:, 0].tolist(),
                mises=mesh.point_data["mises"].tolist(), type=mesh.cells[0].type, names=list(mesh.field_data))`;
  const read = python(script, grids(), ".vtu");
  for (const { x, ux, mises } of read) {
    agree(
      ux,
      x.map((each) => 0.01 * each),
    );
    agree(
      mises,
      x.map(() => 10),
    );
  }
  expect(Object.fromEntries(NAMES.map((name, i) => [name, read[i].type]))).toMatchObject({
    T3: "triangle",
    T6: "triangle6",
    T10: "VTK_LAGRANGE_TRIANGLE",
    Q4: "quad",
    Q5: "quad8",
    Q8: "quad8",
    Q9: "quad9",
    Q16: "VTK_LAGRANGE_QUADRILATERAL",
    Tet4: "tetra",
    Tet10: "tetra10",
    Wedge6: "wedge",
    Wedge15: "wedge15",
    Hex8: "hexahedron",
    Hex20: "hexahedron20",
    truss: "line",
    beam: "line",
  });
  expect(read[0].names).toEqual(["units none", "region part"]);
});

test("VTK finds the size of every body, and each node where its own shape functions put it", () => {
  const script = `
import numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.util.numpy_support import vtk_to_numpy
def read(path):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    grid, misfit = sizes.GetOutput(), 0
    for i in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(i)
        points = vtk_to_numpy(cell.GetPoints().GetData())
        natural = numpy.reshape(cell.GetParametricCoords(), (-1, 3))
        affine = numpy.c_[natural, numpy.ones(len(natural))]
        misfit = max(misfit, abs(affine @ numpy.linalg.lstsq(affine, points, rcond=None)[0] - points).max())
    size = sum(vtk_to_numpy(grid.GetCellData().GetArray(name)).sum() for name in ("Length", "Area", "Volume"))
    return dict(size=float(size), misfit=float(misfit))`;
  const read = python(script, grids(), ".vtu");
  expect(read.map((each, i) => ({ name: NAMES[i], ...each }))).toEqual(
    NAMES.map((name) => ({
      name,
      size: expect.closeTo(SOLID_ELEMENT_NAMES.includes(name) ? 6 : 2, 9),
      misfit: expect.closeTo(0, 9),
    })),
  );
});

test("meshio reads a shell's arrays, and VTK finds its area and the same normals", () => {
  const script = `
import meshio
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
from vtkmodules.vtkCommonDataModel import vtkPolygon
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.util.numpy_support import vtk_to_numpy
def read(path):
    mesh, reader, sizes = meshio.read(path), vtkXMLUnstructuredGridReader(), vtkCellSizeFilter()
    reader.SetFileName(path)
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.Update()
    grid, cosines = sizes.GetOutput(), []
    for i, ours in enumerate(mesh.cell_data["normal"][0]):
        cell, normal = grid.GetCell(i), [0, 0, 0]
        vtkPolygon.ComputeNormal(cell.GetPoints(), 3, [0, 1, 2], normal)
        cosines.append(float(ours @ normal))
    return dict(area=float(vtk_to_numpy(grid.GetCellData().GetArray("Area")).sum()), cosine=min(cosines),
                names=list(mesh.point_data), thickness=mesh.cell_data["thickness"][0].mean())`;
  const texts = ["DKT", "MITC4", "Mindlin8", "Mindlin9"].map((element) => written(solved(roof(element, 6)), "vtu")[0]);
  for (const { area, cosine, names, thickness } of python(script, texts, ".vtu")) {
    expect(area / ((625 * 40 * Math.PI) / 180)).toBeCloseTo(1, 2);
    expect([cosine, thickness]).toEqual([expect.closeTo(1, 9), 0.25]);
    expect(names).toEqual(expect.arrayContaining(["rotation", "mxx", "nyy", "sxx_top", "mises_bottom"]));
  }
});

test.each([
  ["a plate", sample("plate-with-hole")],
  ["a ring", sample("thick-tube")],
  ["a truss", sample("three-bars")],
  ["a heated strip", sample("bimetal-strip")],
  ["a plate in bending", square({ element: "BFS", cells: 3, thickness: 0.05 })],
  ["a shell", roof("MITC4", 3)],
  ["a solid that is stretched", stretched("Tet10")],
  [
    "a tie and a sloping roller",
    {
      ...stretched("Q8"),
      supports: [
        { on: ["left"], ux: 0, uy: 0 },
        { on: ["C"], un: 0.01, angle: 30 },
      ],
      constraints: [{ on: ["right"], same: "ux" }],
    },
  ],
])("SciPy solves the system of %s back to our displacements", (_, given) => {
  const solution = solved(given);
  const [matrix, load, unknowns] = written(solution, "mtx");
  writeFileSync(join(folder, "0.mtx.load.mtx"), load);
  const script = `
from scipy.io import mmread
from scipy.sparse.linalg import spsolve
def read(path):
    return spsolve(mmread(path).tocsc(), mmread(path + ".load.mtx")).tolist()`;
  const [theirs] = python(script, [matrix], ".mtx");
  const nodes = new Map(readCsv(written(solution, "nodes")[0]).map((row) => [row.node, row]));
  agree(
    theirs,
    readCsv(unknowns).map(({ node, dof }) => nodes.get(node)[dof]),
    1e-7,
  );
});

test("the manual's Python finds a cantilever's deflection, P L³ / 3 E I", () => {
  const { code } = blocksOf(readPage("docs/files.md")).find(({ language }) => language === "python");
  const beam = span(6, { divisions: 1 }, { supports: [clamp("A")], loads: [force("B", 0, 1)] });
  const [matrix, load] = written(solved(beam), "mtx");
  writeFileSync(join(folder, "beam.mtx"), matrix);
  writeFileSync(join(folder, "beam.load.mtx"), load);
  const script = `import os\nos.chdir(${JSON.stringify(folder)})\n${code}\ndef read(path):\n    return u.tolist()`;
  agree(python(script, [""], ".txt")[0][1], 6 ** 3 / 1500);
});
