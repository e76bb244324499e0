// The contract between the core and a backend. docs/backends.md walks through it, and
// params/layout.ts gives the meaning of every number in `FrameData`.

import type { BlendMode, FilterPass, LayerTarget } from './params/layers.js';

export * from './params/layers.js';
export * from './params/layout.js';

/** A factor of the blend equation `source × Fs + destination × Fd`, on premultiplied colours. */
export type BlendFactor =
  | 'zero'
  | 'one'
  | 'src-color'
  | 'one-minus-src-color'
  | 'dst-color'
  | 'one-minus-dst-color'
  | 'src-alpha'
  | 'one-minus-src-alpha'
  | 'dst-alpha'
  | 'one-minus-dst-alpha'
  | 'src-alpha-saturate';

/**
 * Each odd one is 1 minus the one before, and after the first two they are in the order of GL's
 * constants.
 */
export const BLEND_FACTORS: readonly BlendFactor[] = [
  'zero',
  'one',
  'src-color',
  'one-minus-src-color',
  'src-alpha',
  'one-minus-src-alpha',
  'dst-alpha',
  'one-minus-dst-alpha',
  'dst-color',
  'one-minus-dst-color',
  'src-alpha-saturate',
];

/**
 * How a draw combines with the target: `mix(destination, clamp(source × Fs + destination × Fd),
 * coverage)`.
 */
export interface Blend {
  readonly srcRGB: BlendFactor;
  readonly dstRGB: BlendFactor;
  readonly srcAlpha: BlendFactor;
  readonly dstAlpha: BlendFactor;
  /**
   * True if scaling the source by its coverage gives that mix, as it does for 'source-over'.
   * If false, no call covers a pixel twice, and the backend has to do the mix itself.
   */
  readonly scalesWithCoverage: boolean;
  /** Takes the place of the factors. Sent only to a backend with `blendModes`. */
  readonly mode?: BlendMode;
}

/** Pixels as in `ImageData`: RGBA with straight alpha, top row first. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/**
 * Anything with a size that the backend can read pixels from: an image, bitmap, canvas, video or
 * `ImageData`.
 */
export type ImageSource =
  | { readonly width: number; readonly height: number }
  | { readonly displayWidth: number; readonly displayHeight: number };

/** A texture to make. It starts out transparent, and its row 0 is the top. */
export interface TextureSpec {
  /** Four premultiplied bytes a pixel, or one byte that is read as (v, v, v, v). */
  readonly format: 'rgba' | 'alpha';
  readonly width: number;
  readonly height: number;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
  readonly nearest: boolean;
  readonly mipmaps: boolean;
  /** Frames will be drawn into it. */
  readonly target: boolean;
  /** A backend that can lose its textures keeps what it needs to fill this one again. */
  readonly restorable: boolean;
}

/** A rectangle in whole pixels, from the top left. */
export interface PixelRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The frame that is about to be drawn. */
export interface Viewport {
  /** In device pixels; may be 0. */
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** In the caller's units, which for a canvas are CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** The texture to draw into, or 0 for the backend's own surface. */
  readonly target: number;
}

/** The arrays that the calls of one flush share. They are valid until `renderFlush` returns. */
export interface FrameData {
  /** `VERTEX_WORDS` numbers a vertex, and four vertices a quad. */
  readonly vertices: Float32Array;
  /** The same memory as `vertices`, for the words that are integers. */
  readonly vertexWords: Int32Array;
  readonly quadCount: number;
  /** Four more numbers a vertex, set only for the kinds that use them. */
  readonly shapes: Float32Array;
  /** No quad from this one on uses `shapes`. */
  readonly shapeQuadCount: number;
  /** Paint and region records, in cells of four numbers. Its length is a multiple of 4096. */
  readonly styles: Float32Array;
  readonly styleCellCount: number;
  /** The alpha texture that `MASK` quads read, or 0. */
  readonly atlas: number;
  /** The alpha texture that regions with a mask read, or 0. */
  readonly clipAtlas: number;
}

/** A run of quads that share a blend and their textures. The object is reused: do not keep it. */
export interface DrawCall {
  readonly firstQuad: number;
  readonly quadCount: number;
  /** The `USES_…` bits of everything in the run, so that a backend can skip the rest. */
  readonly uses: number;
  readonly blend: Blend;
  /** The texture of the run's image paints, or 0. */
  readonly image: number;
  /** The colour map of its indexed image paints, or 0. */
  readonly colormap: number;
}

/** What a backend can do. The core sends nothing that needs an ability which is left out. */
export interface BackendAbilities {
  /** The longest side of a texture or a frame, in pixels. */
  readonly maxTextureSize: number;
  /** It draws `SCALED_MASK` quads. */
  readonly scaledMasks?: boolean;
  /**
   * It draws the paint types from 16 on, gradients with a spread, and colour maps that are part of
   * a texture. Small images then share textures.
   */
  readonly morePaints?: boolean;
  /**
   * It has `renderUnion`, and draws `TURNED_BOX` quads of any convex outline, as parts of a line.
   */
  readonly unions?: boolean;
  /**
   * It shades pixels on the CPU, so a mask costs it less than the same line as quads or a union.
   */
  readonly prefersMasks?: boolean;
  /** It has `renderTarget` and `renderFilter`, and draws `IMAGE_MASK` quads. */
  readonly layers?: boolean;
  /** It draws `BLURRED_BOX` quads. */
  readonly blurredBoxes?: boolean;
  /**
   * It heeds `Blend.mode`. And a call whose blend does not scale with coverage may hold several
   * draws that do not overlap, where it would otherwise hold one.
   */
  readonly blendModes?: boolean;
  /** It draws a box whose radius is `ELLIPSE_RADIUS` as an ellipse. */
  readonly ellipses?: boolean;
  /** It repeats a box along u, where its ring width is the negative of a period. */
  readonly repeatedBoxes?: boolean;
}

/** What a backend can tell the core. */
export interface BackendHost {
  /** The context's `debug` option: check for errors, even where that is slow. */
  readonly debug: boolean;
  /**
   * The device came back after a loss. Textures keep their ids, but those in `blank` lost their
   * pixels.
   */
  restored(blank: readonly number[]): void;
}

/**
 * A backend. A frame is `renderViewport`, then any number of flushes, each of which is
 * `renderBegin`, the calls in drawing order, and `renderFlush`. Textures never change inside a
 * flush.
 */
export interface Params {
  /** Called once, first. */
  renderCreate(host: BackendHost): BackendAbilities;
  /** Returns the new texture's id, which is above 0. */
  renderCreateTexture(spec: TextureSpec): number;
  /**
   * Replaces `rect`. `data` starts at its first pixel and has `rowLength` pixels from one row to
   * the next.
   */
  renderUpdateTexture(texture: number, rect: PixelRect, data: Uint8Array, rowLength: number): void;
  /** Never called while a flush still reads the texture. */
  renderDeleteTexture(texture: number): void;
  /**
   * Starts a frame. Where the target has no stencil, no polygons are sent, and no stencil calls.
   */
  renderViewport(viewport: Viewport): { readonly stencil: boolean };
  /** Starts a flush. */
  renderBegin(data: FrameData): void;
  /** Sets the whole viewport to a premultiplied colour, 0 to 1. */
  renderClear(r: number, g: number, b: number, a: number): void;
  /** Paints every quad, in order. */
  renderTriangles(call: DrawCall): void;
  /**
   * Stencil, then cover: counts the windings of the `COUNT` quads, paints the `FRINGE` quads where
   * the rule says outside, then the `COVER` quads, once a pixel, where it says inside.
   */
  renderFill(call: DrawCall, evenOdd: boolean): void;
  /** As `renderFill`, but fringes that overlap paint a pixel only once. Windings stay below 128. */
  renderStroke(call: DrawCall, evenOdd: boolean): void;
  /**
   * Paints many overlapping quads as one. All but the last are boxes, ramps and masks in the pixels
   * of an empty scratch picture, which keeps the greatest coverage that each pixel is given. The
   * last is an upright `MASK` quad, with the paint and the region. Its (u, v) runs from (0, 0) to
   * the scratch picture's size, which is 2 or 4 times its own: its range of u over its width. Its
   * coverage is the mean of the 2 × 2 or 4 × 4 scratch pixels under each of its pixels.
   */
  renderUnion?(call: DrawCall): void;
  /**
   * Sends the calls that follow to part of a texture, or with null, to the frame's target again.
   */
  renderTarget?(target: LayerTarget | null): void;
  /** Filters one texture into another. `renderTarget` comes before the next call that draws. */
  renderFilter?(pass: FilterPass): void;
  /** Ends a flush, even one that threw. Returns how many draw calls it took. */
  renderFlush(): number;
  /** The frame was dropped: no more of it will come. */
  renderCancel(): void;
  /** The pixels of the latest frame's target, premultiplied, top row first, in a new array. */
  renderReadPixels(): Pixels;
  /** The same for a part that lies within the latest frame. Without it, the core reads them all. */
  renderReadPart?(part: PixelRect): Pixels;
  /** Called once, last. Frees everything, textures too. */
  renderDelete(): void;
  /** The size for a `beginFrame` with no arguments. */
  renderSurfaceSize(): { readonly width: number; readonly height: number; readonly dpr: number };
  /** Prepares whatever would hold up a later frame, such as shaders. Never called in a flush. */
  renderWarmUp?(): Promise<void>;
  /** Decodes an image file. A result with a `close` method is closed after use. */
  renderDecodeImage?(bytes: Uint8Array): Promise<ImageSource>;
  /** Replaces `rect` with a source of that size which is not plain pixel data. */
  renderCopyImage?(texture: number, rect: PixelRect, source: ImageSource): void;
}
