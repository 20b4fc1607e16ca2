/** Pixels from the viewport's top left corner. Places in the drawing are `Vec`s, and the two do not mix. */
export interface Screen {
  x: number;
  y: number;
}
