export { eliminateFront, openFront } from "./front";
export { bind } from "./layout";
export { solve } from "./solve";
