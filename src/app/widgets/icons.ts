import { createLucideIcon } from "lucide-react";

export const EllipseIcon = createLucideIcon("ellipse", [
  ["ellipse", { cx: "12", cy: "12", rx: "10", ry: "6.5", key: "rim" }],
]);

export const SupportIcon = createLucideIcon("support", [
  ["path", { d: "M12 3l7 12H5z", key: "stand" }],
  ["path", { d: "M2 15h20M7 15l-3 5M13 15l-3 5M19 15l-3 5", key: "ground" }],
]);

export const TrussIcon = createLucideIcon("truss", [["path", { d: "M2 18h20L17 7H7zM7 7l5 11 5-11", key: "bars" }]]);
