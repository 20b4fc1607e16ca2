"""Writes DXF files with ezdxf into a folder, and for each the points that ezdxf itself finds along its curves."""

import json
import math
import random
import sys

import ezdxf
from ezdxf.math import BSpline, Vec3, fit_points_to_cad_cv
from ezdxf.math.linalg import gauss_vector_solver

folder = sys.argv[1]
expected = {}


def natural_spline(points):
    """By the three-moment equations. With no end tangents, each version of ezdxf makes its own guess."""
    n = len(points)
    h = [a.distance(b) for a, b in zip(points, points[1:])]
    rows = [[float(i == j) for j in range(n)] for i in range(n)]
    kinks = [Vec3()] * n
    for i in range(1, n - 1):
        rows[i][i - 1 : i + 2] = h[i - 1], 2 * (h[i - 1] + h[i]), h[i]
        kinks[i] = 6 * ((points[i + 1] - points[i]) / h[i] - (points[i] - points[i - 1]) / h[i - 1])
    moments = Vec3.list(zip(*(gauss_vector_solver(rows, [kink[k] for kink in kinks]) for k in range(3))))
    return [
        points[i].lerp(points[i + 1], t) + (moments[i] * ((1 - t) ** 3 - (1 - t)) + moments[i + 1] * (t**3 - t)) * (h[i] ** 2 / 6)
        for i in range(n - 1)
        for t in (j / 50 for j in range(51))
    ]


def points_along(entity):
    kind = entity.dxftype()
    if kind == "INSERT":
        copies = entity.multi_insert() if entity.mcount > 1 else [entity]
        return [
            copy.matrix44().transform(point) for copy in copies for part in copy.block() for point in points_along(part)
        ]
    if kind in ("LWPOLYLINE", "POLYLINE"):
        return [point for part in entity.virtual_entities() for point in points_along(part)]
    if kind == "LINE":
        return [entity.dxf.start.lerp(entity.dxf.end, i / 4) for i in range(5)]
    if kind in ("ARC", "CIRCLE"):
        return list(entity.vertices(entity.angles(9) if kind == "ARC" else range(0, 360, 40)))
    if kind == "ELLIPSE":
        return list(entity.vertices(entity.params(17)))
    if kind == "SPLINE":
        if entity.control_point_count() == 0 and not entity.dxf.hasattr("start_tangent"):
            return natural_spline(Vec3.list(entity.fit_points))
        if entity.control_point_count() == 0:
            tangents = [entity.dxf.start_tangent, entity.dxf.end_tangent]
            return list(fit_points_to_cad_cv(entity.fit_points, tangents).approximate(200))
        curve = entity.construction_tool()
        knots = curve.knots()
        low, high = knots[curve.degree], knots[curve.count]
        return [curve.point(low + (high - low) * i / 200) for i in range(201)]
    return []


def save(name, doc, **options):
    doc.saveas(f"{folder}/{name}.dxf", **options)
    drawn = [entity for entity in doc.modelspace() if entity.dxf.layer == "0"]
    expected[name] = [[round(p.x, 7), round(p.y, 7)] for entity in drawn for p in points_along(entity)]


def new(version="R2000"):
    doc = ezdxf.new(version, units=4)
    return doc, doc.modelspace()


def bracket(version, gap=0):
    """An angle 120 by 90 with arms 30 wide, round ends and a fillet, as a draughtsman would leave it."""
    doc, space = new(version)
    doc.linetypes.add("CENTER", pattern=[2.0, 1.25, -0.25, 0.25, -0.25])
    doc.layers.add("Achsen", linetype="CENTER")
    doc.layers.add("Maße")
    doc.layers.add("Entwürfe").freeze()
    doc.layers.add("Hilfslinien").off()
    space.add_line((0, 0), (105 - gap, 0))
    space.add_arc((105, 15), 15, -90, 90)
    space.add_polyline2d([(105, 30, 0), (42, 30, -math.tan(math.pi / 8)), (30, 42, 0), (30, 75, 1), (0, 75, 0)], format="xyb")
    space.add_line((0, 75), (0, 0))
    doc.blocks.new("Bohrung", base_point=(1, 1)).add_circle((1, 1), 5.5)
    for center in [(15, 75), (15, 15)]:
        space.add_blockref("Bohrung", center)
    space.add_polyline2d([(80, 10, 0), (105, 10, 1), (105, 20, 0), (80, 20, 1)], format="xyb", close=True)
    space.add_line((-5, 15), (125, 15), dxfattribs={"layer": "Achsen"})
    space.add_line((15, -5), (15, 95), dxfattribs={"layer": "Achsen"})
    space.add_circle((60, 60), 50, dxfattribs={"layer": "Entwürfe"})
    space.add_line((0, 0), (99, 99), dxfattribs={"layer": "Hilfslinien"})
    space.add_text("Träger 120 × 90", dxfattribs={"layer": "Maße"})
    space.add_linear_dim(base=(0, -15), p1=(0, 0), p2=(120, 0), dxfattribs={"layer": "Maße"}).render()
    doc.layout().add_circle((50, 50), 45)
    return doc


for version in ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"]:
    save(f"bracket-{version}", bracket(version))
save("open", bracket("R12", gap=12))
save("binary", bracket("R2000"), fmt="bin")

for encoding, name in [("cp932", "穴の表"), ("cp1251", "Отверстие"), ("gbk", "圆孔")]:
    doc, space = new()
    doc.encoding = encoding
    doc.blocks.new(name).add_circle((0, 0), 10)
    space.add_blockref(name, (5, 5))
    save(f"page-{encoding}", doc)

doc, space = new()
wave = [(0, 0), (20, 25), (45, 10), (70, 35), (100, 0)]
ring = [(0, 0), (40, -10), (70, 10), (60, 45), (25, 30), (-5, 40)]


def arch(y):
    space.add_line((0, y), (100, y))
    return [(px, py + y) for px, py in wave]


space.add_open_spline(arch(0))
space.add_open_spline(arch(50), degree=4)
space.add_rational_spline(arch(100), [1, 3, 0.5, 2, 1], degree=2)
space.add_spline(arch(150))
space.add_spline(arch(200), dxfattribs={"start_tangent": (0, 1, 0), "end_tangent": (0.6, -0.8, 0)})
space.add_spline().set_closed([(x + 120, y, 0) for x, y in ring])
space.add_spline().set_closed_rational([(x + 120, y + 70, 0) for x, y in ring], [1, 2, 1, 3, 1, 2])
save("splines", doc)

doc, space = new()
space.add_spline().apply_construction_tool(BSpline.from_ellipse(ezdxf.math.ConstructionEllipse((3, 4), (30, 40), ratio=0.4)))
save("rational-ellipse", doc)

for seed in range(30):
    random.seed(seed)
    doc, space = new()

    def placing(spread):
        scales = {axis: random.choice([-1, 1]) * random.uniform(0.6, 1.5) for axis in ("xscale", "yscale")}
        normal = (0, 0, random.choice([-1, 1]))
        return (random.uniform(-spread, spread), random.uniform(-spread, spread)), {
            **scales,
            "rotation": random.uniform(0, 360),
            "extrusion": normal,
        }

    inner = doc.blocks.new("inner", base_point=(2, -1))
    below = {"extrusion": (0, 0, -1)}
    inner.add_lwpolyline([(0, 0, 0.4), (10, 0, 0), (10, 8, -0.3), (0, 8, 0)], format="xyb", close=True, dxfattribs=below)
    inner.add_circle((5, 3), 1.5, dxfattribs=below)
    inner.add_arc((-6, 15), 3, 20, 250, dxfattribs=below)
    inner.add_ellipse((6, 4), (3, 1), 0.5, 0.5, 4, dxfattribs=below)
    outer = doc.blocks.new("outer", base_point=(-3, 5))
    at, attributes = placing(10)
    outer.add_blockref("inner", at, dxfattribs=attributes)
    at, attributes = placing(50)
    space.add_blockref("outer", at, dxfattribs=attributes).grid(size=(2, 3), spacing=(90, 100))
    save(f"blocks-{seed}", doc)

with open(f"{folder}/points.json", "w") as file:
    json.dump(expected, file)
