import type { ReactElement, ReactNode } from "react";
import { Boundary } from "../widgets/Boundary.tsx";

const hasWebGl = (): boolean => {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
};
const CAN_DRAW = hasWebGl();

const NO_PICTURE = (
  <p className="no-picture">
    This browser cannot draw the contours, which need WebGL 2. The numbers are still right, and your model is safe.
  </p>
);

/** A picture, or the reason that there can be none. */
export const WithWebGl = ({ children }: { children: ReactNode }): ReactElement =>
  CAN_DRAW ? <Boundary fallback={NO_PICTURE}>{children}</Boundary> : NO_PICTURE;
