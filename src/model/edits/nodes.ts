import { cornerCount, nodesOnSides } from "../catalogue/catalogue.ts";
import { scale, type Vec } from "../geometry/vector.ts";
import type { Model } from "../schema.ts";
import { moved } from "./values.ts";

/** Moves nodes of an explicit mesh. Those on a side or inside a cell go with its corners, so straight sides stay so. */
export function moveNodes(model: Model, numbers: string[], by: Vec): Model {
  const held = new Set(numbers);
  const shares = new Map<string, number>();
  for (const { element, cells } of Object.values(model.elements ?? {})) {
    const corners = cornerCount(element);
    const onSides = nodesOnSides(element).flatMap((count, side) =>
      Array.from({ length: count }, (_, k) => ({ side, along: (k + 1) / (count + 1) })),
    );
    for (const cell of Object.values(cells)) {
      const moves = cell.slice(0, corners).map((node) => Number(held.has(String(node))));
      if (!moves.includes(1)) continue;
      for (const [i, node] of cell.slice(corners).entries()) {
        const { side, along } = onSides[i] ?? { side: corners, along: 0 };
        const inside = moves.reduce((sum, each) => sum + each) / corners;
        shares.set(
          String(node),
          side < corners ? (1 - along) * moves[side] + along * moves[(side + 1) % corners] : inside,
        );
      }
    }
  }
  for (const number of numbers) shares.set(number, 1);
  const nodes = { ...model.nodes };
  for (const [number, share] of shares) {
    if (Object.hasOwn(nodes, number)) nodes[number] = moved(nodes[number], scale(by, share));
  }
  return { ...model, nodes };
}
