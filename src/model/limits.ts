/** What Hourglass refuses, before it takes the memory. docs/limits.md explains each. */
export const LIMITS = {
  /** Nodes in one mesh, by the mesher's estimate. */
  nodes: 1_000_000,
  /** Elements of members, each of which keeps its own matrices. */
  lineElements: 50_000,
  /** Bytes of the factor and its workspace, by the symbolic analysis. */
  factorBytes: 3 * 2 ** 30,
  /** Natural or buckling modes. Each is a vector to keep, and to hold the others square to. */
  modes: 100,
  /** A wing's lattice, whose matrices are full, and the modes that its flutter is sought in. */
  boxes: 600,
  flutterModes: 30,
  /** Adaptive refinement and convergence studies stop here, while they still take seconds. */
  adaptiveNodes: 250_000,
  adaptivePasses: 14,
  studyNodes: 170_000,
  /** Both stop here in a solid, whose solve grows far faster with its nodes. */
  refinedSolidNodes: 40_000,
  /** A larger mesh is checked for locking only against the best element for its own nodes. */
  twinNodes: 40_000,
  /** A mesh that is made explicit, to drag its nodes. */
  editableNodes: 3000,
  /** In a drawing that is read from DXF or SVG. Its pieces are counted with every block and spline expanded. */
  outlineCurves: 10_000,
  outlineRegions: 500,
  outlinePieces: 100_000,
  fileBytes: 64 * 2 ** 20,
  inflatedLinkBytes: 8 * 2 ** 20,
  /** A longer link still opens, but Share offers the file: mail and chat may cut it. */
  linkCharacters: 8000,
  expressionDepth: 64,
  expressionLength: 2000,
} as const;
