import { BINARY } from "./binary.generated.ts";

/** What assembly/index.ts exports. */
export interface Kernels {
  bind(
    fronts: number,
    borders: number,
    rowInFront: number,
    pivots: number,
    vector: number,
    scratch: number,
    blocks: number,
  ): void;
  openFront(front: number): void;
  eliminateFront(front: number): void;
  solve(frontCount: number): void;
}

/**
 * A WebAssembly memory with the kernels that work on it. Such a memory never shrinks, so each factor has its own, and
 * the garbage collector takes it with the factor.
 */
export interface Workspace {
  kernels: Kernels;
  buffer: ArrayBuffer;
}

const PAGE_BYTES = 2 ** 16;
const ADDRESSABLE_BYTES = 2 ** 32 - PAGE_BYTES;
/** Up to this size a released workspace is held for good; a larger one only until the next garbage collection. */
const HELD_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let spare: { deref(): Workspace | undefined } | undefined;

/** A workspace of at least `bytes`, with arbitrary contents. Throws a RangeError if there is no such memory. */
export function acquireWorkspace(bytes: number): Workspace {
  if (bytes > ADDRESSABLE_BYTES) {
    throw new RangeError(`The factor needs ${Math.ceil(bytes / 2 ** 20)} MB; WebAssembly can address 4096 MB.`);
  }
  const reused = spare?.deref();
  spare = undefined;
  if (reused && reused.buffer.byteLength >= bytes && reused.buffer.byteLength <= 2 * bytes + HELD_BYTES) return reused;

  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BINARY), (character) => character.charCodeAt(0)));
  // A mesh that is being dragged changes size a little each time. Pages that are never touched cost nothing.
  const roomy = Math.min(bytes + Math.min(bytes, HELD_BYTES) / 4, ADDRESSABLE_BYTES);
  const pages = Math.ceil(roomy / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const instance = new WebAssembly.Instance(compiled, { env: { memory } });
  return { kernels: instance.exports as unknown as Kernels, buffer: memory.buffer };
}

/** Offers a workspace to the next factorization, which then need not fault its pages in. */
export function releaseWorkspace(workspace: Workspace): void {
  spare = workspace.buffer.byteLength <= HELD_BYTES ? { deref: () => workspace } : new WeakRef(workspace);
}
