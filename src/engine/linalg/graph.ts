/** An undirected graph with no loops: node n touches neighbours[start[n]..start[n+1]). */
export interface Graph {
  start: Int32Array;
  neighbours: Int32Array;
}
