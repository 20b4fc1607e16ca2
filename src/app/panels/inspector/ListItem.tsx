import type { ReactElement } from "react";
import { chooseTool } from "../../state/editor.ts";
import { hover, type Ref, select } from "../../state/selection.ts";

interface ListItemProps {
  item: Ref;
  title: string;
  detail: string;
  value?: string;
  faulty?: boolean;
}

/** A row that lights its item in the drawing, and selects it. */
export function ListItem({ item, title, detail, value, faulty }: ListItemProps): ReactElement {
  const choose = (): void => {
    chooseTool("select");
    select([item]);
    hover([]);
  };
  return (
    <button
      type="button"
      className="item list-item"
      data-kind={item.kind}
      onClick={choose}
      onFocus={() => hover([item])}
      onBlur={() => hover([])}
      onPointerEnter={() => hover([item])}
      onPointerLeave={() => hover([])}
    >
      <bdi>{title}</bdi>
      <small className={faulty ? "faulty" : undefined}>{detail}</small>
      <span className="fact">{value}</span>
    </button>
  );
}
