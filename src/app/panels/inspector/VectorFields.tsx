import type { ReactElement } from "react";
import type { Pair, Value } from "../../../model/schema.ts";
import type { Quantity } from "../../../model/units.ts";
import { NumberField } from "../../widgets/NumberField.tsx";

interface VectorProps {
  /** What goes before x, y and z. */
  label: string;
  value: Pair;
  dimension: number;
  quantity: Quantity;
  onCommit(value: Pair): void;
}

export function VectorFields({
  label,
  value: [x, y, z = 0],
  dimension,
  quantity,
  onCommit,
}: VectorProps): ReactElement {
  const parts: Value[] = [x, y, z].slice(0, dimension);
  return (
    <>
      {parts.map((part, k) => (
        <NumberField
          key={"xyz"[k]}
          label={`${label} ${"xyz"[k]}`}
          quantity={quantity}
          value={part}
          onCommit={(next) => onCommit(parts.with(k, next) as Pair)}
        />
      ))}
    </>
  );
}
