// Small files in other programs' formats.

/** A bar of 2 x 1 x 1 with E = 1000, pulled by 10: its end moves by 0.02. */
export const BAR_DECK = `** A bar
*INCLUDE, INPUT=mesh/nodes.msh
*ELEMENT, TYPE=C3D8, ELSET=BAR
5, 10, 20, 30, 40, 50, 60, 70, 80
*MATERIAL, NAME=M
*ELASTIC
1000., 0.
*SOLID SECTION, ELSET=BAR, MATERIAL=M
*BOUNDARY
10, 1, 3
40, 1, 3
50, 1, 3
80, 1, 3
*STEP
*STATIC
*DLOAD
5, P4, -10.
*END STEP
`;

export const BAR_NODES = `*NODE
10, 0, 0, 0
20, 2, 0, 0
30, 2, 1, 0
40, 0, 1, 0
50, 0, 0, 1
60, 2, 0, 1
70, 2, 1, 1
80, 0, 1, 1
`;

/** A Gmsh mesh of n x n unit squares. */
export function squares(n) {
  const number = (i, j) => j * (n + 1) + i + 1;
  const each = (count, line) =>
    Array.from({ length: count ** 2 }, (_, k) => `${k + 1} ${line(k % count, Math.floor(k / count))}\n`).join("");
  const nodes = each(n + 1, (i, j) => `${i} ${j} 0`);
  const cells = each(
    n,
    (i, j) => `3 2 0 1 ${number(i, j)} ${number(i + 1, j)} ${number(i + 1, j + 1)} ${number(i, j + 1)}`,
  );
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${(n + 1) ** 2}\n${nodes}$EndNodes\n$Elements\n${n * n}\n${cells}$EndElements\n`;
}

/** Shapes with no supports and no loads. */
export const DECKLESS = {
  msh: squares(2),
  dxf: "  0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\n0\n10\n0\n20\n0\n40\n25\n0\nENDSEC\n0\nEOF\n",
  svg: '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="40mm" viewBox="0 0 80 40"><rect width="80" height="40"/><text>note</text></svg>',
};
