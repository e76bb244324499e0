import { AttovgError } from '../../src/errors.js';
import type {
  BackendAbilities,
  BackendHost,
  DrawCall,
  FilterPass,
  FrameData,
  ImageSource,
  LayerTarget,
  Params,
  PixelRect,
  Pixels,
  TextureSpec,
  Viewport,
} from '../../src/params.js';
import { bufferSize, fitCanvas, shownSize } from './canvas-size.js';
import { GlState } from './gl-state.js';
import type { GlTexture } from './gl-texture.js';
import { HostFramebuffer } from './host-framebuffer.js';
import { Loan } from './loan.js';
import { watchForSharing } from './own-canvas.js';
import { Painter } from './painter.js';
import { Programs } from './programs.js';
import { readSurface } from './read-pixels.js';
import { ONE_PIXEL, rehearse } from './rehearsal.js';
import { canvasHasPlainStencil, surfaceOf, type Surface } from './surface.js';
import { largestSide } from './texture-storage.js';
import { TextureTable } from './texture-table.js';

const NO_SURFACE: Surface = { framebuffer: null, width: 0, height: 0, isTopDown: false };

export interface BackendOptions {
  readonly sizesCanvas: boolean;
  readonly restoresGlState: boolean;
  /** Nobody else has the GL context, and nobody can get it but from the canvas. */
  readonly isPrivate: boolean;
}

/** `Params` on a GL context that it may share with a host, and that can be lost at any moment. */
export class WebGL2Backend implements Params {
  private host!: BackendHost;
  private readonly state: GlState;
  private readonly loan: Loan;
  private readonly sizesCanvas: boolean;
  private readonly textures: TextureTable;
  private readonly hostFramebuffers = new WeakMap<WebGLFramebuffer, HostFramebuffer>();
  /** That of the latest frame. */
  private surface = NO_SURFACE;
  /**
   * A frame that the context was lost in or before is stale, and stays undrawn if it comes back.
   */
  private frame: 'none' | 'live' | 'stale' = 'none';
  private programs: Programs;
  private painter: Painter | null = null;
  /** The painter, inside a flush that has something to draw on. */
  private active: Painter | null = null;
  private awaitsRestore = false;
  private canvasHasStencil = false;
  private isDeleted = false;
  private stopWatching?: () => void;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    { sizesCanvas, restoresGlState, isPrivate }: BackendOptions,
  ) {
    this.sizesCanvas = sizesCanvas;
    this.state = new GlState(gl, restoresGlState, restoresGlState || !isPrivate);
    this.loan = new Loan(this.state);
    this.textures = new TextureTable(this.state, this.loan);
    this.programs = new Programs(gl);
  }

  renderCreate(host: BackendHost): BackendAbilities {
    const { gl, state } = this;
    const canvas: EventTarget = gl.canvas;
    this.host = host;
    this.loan.checksErrors = host.debug;
    // Capturing (`true`) puts these ahead of the host's listeners, which may draw at once.
    canvas.addEventListener('webglcontextlost', this.onLost, true);
    canvas.addEventListener('webglcontextrestored', this.onRestored, true);
    if (!state.isShared) this.stopWatching = watchForSharing(gl, () => state.share());
    this.canvasHasStencil = canvasHasPlainStencil(gl);
    return {
      maxTextureSize: largestSide(gl),
      scaledMasks: true,
      morePaints: true,
      unions: true,
      layers: true,
      blurredBoxes: true,
      blendModes: true,
      ellipses: true,
      repeatedBoxes: true,
    };
  }

  async renderWarmUp(): Promise<void> {
    const { programs } = this;
    if (this.isLost()) return;
    await programs.warmUp();
    if (this.isDeleted || this.isLost() || programs !== this.programs) return;
    const [stage, spare] = [ONE_PIXEL, ONE_PIXEL].map((spec) => this.renderCreateTexture(spec));
    const surface = surfaceOf(this.textures.get(stage) as GlTexture);
    this.loan.begin(surface);
    try {
      rehearse(this.getPainter(), surface, spare);
      // Waits until the driver has done it.
      readSurface(this.state, surface, new Uint8ClampedArray(4));
    } finally {
      this.renderDeleteTexture(stage);
      this.renderDeleteTexture(spare);
      this.loan.end(surface);
    }
  }

  renderCreateTexture(spec: TextureSpec): number {
    return this.textures.create(spec, this.isLost());
  }

  renderUpdateTexture(id: number, rect: PixelRect, data: Uint8Array, rowLength: number): void {
    this.textures.writeBytes(id, rect, data, rowLength);
  }

  renderCopyImage(id: number, rect: PixelRect, source: ImageSource): void {
    this.textures.writeSource(id, rect, source);
  }

  renderDecodeImage(bytes: Uint8Array): Promise<ImageSource> {
    // A Blob refuses shared memory, so the bytes are copied.
    return createImageBitmap(new Blob([new Uint8Array(bytes)]));
  }

  renderDeleteTexture(id: number): void {
    this.textures.delete(id);
  }

  renderSurfaceSize(): { width: number; height: number; dpr: number } {
    return this.sizesCanvas ? shownSize(this.gl.canvas) : bufferSize(this.gl);
  }

  renderViewport(viewport: Viewport): { stencil: boolean } {
    const { pixelWidth, pixelHeight } = viewport;
    const texture = this.textures.get(viewport.target);
    if (this.sizesCanvas && !texture) fitCanvas(this.gl, viewport);
    this.surface = texture
      ? surfaceOf(texture, pixelWidth, pixelHeight)
      : this.ownSurface(pixelWidth, pixelHeight);
    this.frame = this.isLost() ? 'stale' : 'live';
    if (this.frame === 'live') this.programs.beginFrame();
    return { stencil: !!texture || (this.surface.host?.hasPlainStencil ?? this.canvasHasStencil) };
  }

  renderBegin(data: FrameData): void {
    const { surface } = this;
    if (this.frame !== 'live' || this.isLost() || surface.width * surface.height === 0) return;
    this.loan.begin(surface);
    this.active = this.getPainter();
    this.active.begin(surface, data);
  }

  renderClear(r: number, g: number, b: number, a: number): void {
    this.active?.clear([r, g, b, a]);
  }

  renderTriangles(call: DrawCall): void {
    this.active?.triangles(call);
  }

  renderFill(call: DrawCall, evenOdd: boolean): void {
    this.active?.stencilThenCover(call, 'fill', evenOdd);
  }

  renderStroke(call: DrawCall, evenOdd: boolean): void {
    this.active?.stencilThenCover(call, 'stroke', evenOdd);
  }

  renderUnion(call: DrawCall): void {
    this.active?.union(call);
  }

  renderTarget(target: LayerTarget | null): void {
    this.active?.aimAt(target);
  }

  renderFilter(pass: FilterPass): void {
    this.active?.filter(pass);
  }

  renderFlush(): number {
    const { active } = this;
    if (!active) return 0;
    this.active = null;
    this.programs.endFlush();
    this.loan.end(this.surface);
    return active.drawCount;
  }

  renderCancel(): void {
    // Nothing is queued here: calls are drawn as they come.
  }

  renderReadPixels(): Pixels {
    return this.renderReadPart();
  }

  renderReadPart(part?: PixelRect): Pixels {
    const { gl } = this;
    if (this.frame === 'none') this.surface = this.ownSurface(gl.canvas.width, gl.canvas.height);
    // All of a texture, whatever part the frame took.
    const surface = this.surface.texture ? surfaceOf(this.surface.texture) : this.surface;
    const { width, height } = part ?? surface;
    const pixels = { width, height, data: new Uint8ClampedArray(width * height * 4) };
    if (this.frame === 'stale' || this.isLost() || width * height === 0) return pixels;
    if (surface.host && !gl.isFramebuffer(surface.framebuffer) && !this.isLost())
      throw new AttovgError(
        'deleted-image',
        'readPixels: the framebuffer of the latest frame has been deleted',
      );
    this.loan.begin(surface);
    readSurface(this.state, surface, pixels.data, part);
    this.loan.end(surface);
    return pixels;
  }

  renderDelete(): void {
    const canvas: EventTarget = this.gl.canvas;
    canvas.removeEventListener('webglcontextlost', this.onLost, true);
    canvas.removeEventListener('webglcontextrestored', this.onRestored, true);
    this.stopWatching?.();
    this.state.share();
    this.programs.delete();
    this.painter?.delete();
    this.textures.deleteAll();
    this.painter = null;
    this.surface = NO_SURFACE;
    this.isDeleted = true;
  }

  private readonly onLost = (event: Event): void => {
    // Without this the browser never restores the context.
    event.preventDefault();
    this.forgetObjects();
  };

  private readonly onRestored = (): void => {
    this.forgetObjects();
    this.awaitsRestore = false;
    this.programs = new Programs(this.gl);
    this.canvasHasStencil = canvasHasPlainStencil(this.gl);
    this.host.restored(this.textures.restore());
  };

  /** The canvas, or the framebuffer that the host has bound. */
  private ownSurface(width: number, height: number): Surface {
    const { gl, hostFramebuffers } = this;
    const framebuffer = this.sizesCanvas ? null : gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    if (!framebuffer) return { framebuffer, width, height, isTopDown: false };
    const host = hostFramebuffers.get(framebuffer) ?? new HostFramebuffer(this.state, framebuffer);
    hostFramebuffers.set(framebuffer, host);
    host.examine(width, height);
    return { framebuffer, width, height, isTopDown: false, host };
  }

  private getPainter(): Painter {
    this.painter ??= new Painter(this.state, this.programs, this.textures);
    return this.painter;
  }

  private forgetObjects(): void {
    this.awaitsRestore = true;
    this.painter = null;
    if (this.frame === 'live') this.frame = 'stale';
    this.state.forget();
    this.programs.forget();
    this.textures.forget();
  }

  private isLost(): boolean {
    return this.awaitsRestore || this.gl.isContextLost();
  }
}
