import type { ReactElement } from "react";
import { degreeOf, FAMILIES, type FamilyName } from "../../../model/catalogue/families.ts";
import { checkOrder } from "../../../model/resolve/order.ts";
import type { Value } from "../../../model/schema.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { openWorkbench } from "../../state/view.ts";
import { Action } from "../../widgets/buttons.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

interface OrderFieldProps {
  family: FamilyName;
  /** Of each part that is being edited. */
  orders: (Value | undefined)[];
  onChange(order?: Value): void;
}

/** The order of an element that has any: a number, or a parameter for a slider or a sweep to drive. */
export function OrderField({ family, orders, onChange }: OrderFieldProps): ReactElement {
  const { usual, most } = FAMILIES[family];
  const isAlike = orders.every((order) => order === orders[0]);
  const order = useDocument(({ model }) => (isAlike ? sketchFor(model).scope.peek(orders[0] ?? usual) : undefined));
  return (
    <>
      <NumberField
        label="Order"
        quantity="number"
        value={isAlike ? orders[0] : undefined}
        placeholder={isAlike ? String(usual) : "several"}
        onCommit={(value, number) => {
          checkOrder(family, number, { label: "Order" });
          onChange(value);
        }}
        onClear={() => onChange()}
      />
      <p className="note">
        From 1 to {most}, or a parameter.
        {order !== undefined && ` Degree ${degreeOf(family, order)}, with ${order + 1} nodes from end to end.`}
      </p>
      <div className="row">
        <Action run={() => openWorkbench("lab", `element:${family},tab:order`)}>See how it is made</Action>
      </div>
    </>
  );
}
