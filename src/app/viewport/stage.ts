// The viewport's canvas, which is drawn only when something has changed.
import { Camera, type Object3D, WebGLRenderer } from "three";

/** What to draw at this instant. A solid's scene brings its own view, and needs no camera. */
export interface Frame {
  scene: Object3D;
  camera?: Camera;
  /** It will differ at the next instant. */
  moving?: boolean;
}

const NO_CAMERA = new Camera();

export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly observer = new ResizeObserver(() => this.draw());
  private compose?: () => Frame;
  private pending?: number;

  /** None if the browser gives no context. */
  static within(host: HTMLElement): Stage | undefined {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    return context ? new Stage(host, canvas, context) : undefined;
  }

  private constructor(
    private readonly host: HTMLElement,
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    host.append(this.canvas);
    this.observer.observe(host);
    // three has by then set the new context up, and sends the picture's arrays to it again.
    this.canvas.addEventListener("webglcontextrestored", () => this.invalidate());
  }

  get isLost(): boolean {
    return this.renderer.getContext().isContextLost();
  }

  show(compose: (() => Frame) | undefined): void {
    this.compose = compose;
    this.invalidate();
  }

  invalidate(): void {
    this.pending ??= requestAnimationFrame(() => {
      this.pending = undefined;
      this.draw();
    });
  }

  /** `ratio` is the canvas's pixels to one of the page's. */
  draw(ratio = Math.min(2, devicePixelRatio)): void {
    const [width, height] = [this.host.clientWidth, this.host.clientHeight].map((side) => Math.round(side * ratio));
    if (this.canvas.width !== width || this.canvas.height !== height) this.renderer.setSize(width, height, false);
    const frame = this.compose?.();
    if (frame) this.renderer.render(frame.scene, frame.camera ?? NO_CAMERA);
    else {
      // Until it has rendered a scene on this context, three clears to opaque black.
      this.renderer.setClearAlpha(0);
      this.renderer.clear();
    }
    if (frame?.moving) this.invalidate();
  }

  dispose(): void {
    if (this.pending !== undefined) cancelAnimationFrame(this.pending);
    this.observer.disconnect();
    this.renderer.dispose();
    // A page may have only a few contexts, and one that is merely dropped still counts.
    if (!this.isLost) this.renderer.forceContextLoss();
    this.canvas.remove();
  }
}
