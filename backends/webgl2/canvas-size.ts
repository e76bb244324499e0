// A canvas has two sizes: its drawing buffer's, and the one it is shown at.
import type { Viewport } from '../../src/params.js';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size that `fitCanvas` last gave a canvas, with the drawing buffer that went with it. */
const fitted = new WeakMap<Canvas, Viewport>();

const isElement = (canvas: Canvas): canvas is HTMLCanvasElement => 'style' in canvas;

function stillFitted(canvas: Canvas): Viewport | undefined {
  const last = fitted.get(canvas);
  return last?.pixelWidth === canvas.width && last.pixelHeight === canvas.height ? last : undefined;
}

/**
 * Left alone, a canvas is shown at its drawing buffer's size. Size containment replaces that natural size
 * without setting `width` or `height`, so the page's own rules still win, whenever they come.
 */
function setNaturalSize(canvas: HTMLCanvasElement, size: Size | null): void {
  const { style } = canvas;
  const pageSetsRatio = /^\d/.test(getComputedStyle(canvas).aspectRatio);
  style.contain = size ? 'size' : '';
  style.containIntrinsicSize = size ? `${size.width}px ${size.height}px` : '';
  if (!pageSetsRatio) style.aspectRatio = size ? `auto ${size.width} / ${size.height}` : '';
}

/** For browsers without that: a canvas that is seen to follow its drawing buffer gets a fixed size. */
function pinIfUnsized(canvas: HTMLCanvasElement, viewport: Viewport, last: Viewport | undefined): void {
  const { style } = canvas;
  const shown = contentBox(canvas);
  const isOurs = last && style.width === `${last.width}px` && style.height === `${last.height}px`;
  if (!isOurs && !(shown?.width === canvas.width && shown.height === canvas.height)) return;
  style.width = `${viewport.width}px`;
  style.height = `${viewport.height}px`;
}

const isScaled = (viewport: Viewport | undefined): boolean => !!viewport && (viewport.width !== viewport.pixelWidth || viewport.height !== viewport.pixelHeight);

/** Sizes the drawing buffer for a frame, and keeps a canvas that CSS does not size at the frame's size. */
export function fitCanvas(canvas: Canvas, viewport: Viewport): void {
  const { width, height, pixelWidth, pixelHeight } = viewport;
  const current = stillFitted(canvas);
  if (current?.width === width && current.height === height && current.pixelWidth === pixelWidth && current.pixelHeight === pixelHeight) return;
  const last = fitted.get(canvas);
  fitted.set(canvas, { ...viewport });
  if (canvas.width !== pixelWidth) canvas.width = pixelWidth;
  if (canvas.height !== pixelHeight) canvas.height = pixelHeight;
  if (!isElement(canvas) || !(isScaled(viewport) || isScaled(last))) return;
  if (CSS.supports('contain-intrinsic-size', '1px')) setNaturalSize(canvas, isScaled(viewport) ? viewport : null);
  else pinIfUnsized(canvas, viewport, last);
}

/** In CSS pixels, or null for a canvas that is not laid out. */
function contentBox(canvas: Canvas): Size | null {
  if (!isElement(canvas) || canvas.getClientRects().length === 0) return null;
  const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(canvas);
  const inside = (outer: number, before: string, after: string): number => Math.max(Math.round(outer - parseFloat(before) - parseFloat(after)), 0);
  return { width: inside(canvas.clientWidth, paddingLeft, paddingRight), height: inside(canvas.clientHeight, paddingTop, paddingBottom) };
}

/** The frame for a canvas that attovg sizes: its CSS size and the screen's ratio. */
export function shownSize(canvas: Canvas): Size & { readonly dpr: number } {
  const last = stillFitted(canvas);
  if (!isElement(canvas)) return { width: (last ?? canvas).width, height: (last ?? canvas).height, dpr: last?.width ? last.pixelWidth / last.width : 1 };
  // Someone else has set the canvas's size since, and means it.
  if (!last && isScaled(fitted.get(canvas))) setNaturalSize(canvas, null);
  const { width, height } = contentBox(canvas) ?? last ?? canvas;
  return { width, height, dpr: canvas.ownerDocument.defaultView?.devicePixelRatio ?? 1 };
}

/** The frame that fills a drawing buffer which the host sizes, in CSS pixels if the canvas is on show. */
export function bufferSize(gl: WebGL2RenderingContext): Size & { readonly dpr: number } {
  const { width, height } = gl.canvas;
  const dpr = width / (contentBox(gl.canvas)?.width || width) || 1;
  return { width: width / dpr, height: height / dpr, dpr };
}
