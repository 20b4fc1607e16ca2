import type { Page } from "@playwright/test";

/** From the next page on, keeps count of what WebGL is given and has not been told to delete. */
export function watchGpu(page: Page) {
  // As text, since a compiler may add helpers to a function that the page does not have.
  return page.addInitScript(`{
    const gl = WebGL2RenderingContext.prototype;
    const held = (globalThis.heldByGpu = new Map());
    const after = (name, note) => {
      const original = gl[name];
      gl[name] = function (...given) {
        const result = original.apply(this, given);
        note(result, ...given);
        return result;
      };
    };
    for (const kind of ["Buffer", "Texture", "Program", "VertexArray"]) {
      after("create" + kind, (made) => held.set(made, 0));
      after("delete" + kind, (_, gone) => held.delete(gone));
    }
    let bound;
    after("bindBuffer", (_, __, buffer) => { bound = buffer; });
    after("bufferData", (_, __, data) => held.set(bound, data.byteLength ?? data));
  }`);
}

/** The number of buffers, textures, programs and vertex arrays, and the bytes in the buffers. */
export const heldByGpu = (page: Page): Promise<{ objects: number; bytes: number }> =>
  page.evaluate("({ objects: heldByGpu.size, bytes: [...heldByGpu.values()].reduce((sum, bytes) => sum + bytes, 0) })");
