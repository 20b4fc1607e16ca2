// Popups and menus are fetched when their button is first pressed. The first picture needs none of them.
import { cloneElement, lazy, type ReactElement, type ReactNode, Suspense, useState } from "react";
import type { PopupProps } from "./OpenPopup.tsx";

/** Shows the plain button until it is pressed, and then the children, which hold their own copy of it. */
export function OnceWanted({
  button,
  kind,
  children,
}: {
  button: PopupProps["button"];
  kind: "menu" | "dialog";
  children: ReactNode;
}): ReactNode {
  const [wanted, setWanted] = useState(false);
  const plain = cloneElement(button, {
    "aria-haspopup": kind,
    "aria-expanded": false,
    onClick: () => setWanted(true),
    onKeyDown: ({ key }) => kind === "menu" && key === "ArrowDown" && setWanted(true),
  });
  return wanted ? <Suspense fallback={plain}>{children}</Suspense> : plain;
}

const OpenPopup = lazy(() => import("./OpenPopup.tsx"));

export const Popup = (props: PopupProps): ReactElement => (
  <OnceWanted button={props.button} kind="dialog">
    <OpenPopup {...props} />
  </OnceWanted>
);
