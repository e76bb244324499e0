// Each of these is explained in docs/limits.md.
import { AttovgError } from './errors.js';

export const MAX_SAVE_DEPTH = 4096;
export const MAX_PATH_POINTS = 4_000_000;
/** After flattening, dashing and stroking. */
export const MAX_OUTLINE_POINTS = 8_000_000;
/** Device pixels of edge in one path, where it can be seen. */
export const MAX_EDGE_LENGTH = 100_000_000;
/** The rasterizer's sums wrap at one more. */
export const MAX_WINDINGS = 65_535;
/** Device pixels. Beyond it a double cannot place an edge within a pixel. */
export const MAX_COORDINATE = 1e15;
export const MAX_IMAGE_PIXELS = 8192 * 8192;
export const MAX_GRADIENT_STOPS = 65_536;
export const MAX_FONT_SIZE = 1e9;
export const MAX_CLIP_BYTES = 256 * 2 ** 20;

export function limitError(what: string, limit: number): AttovgError {
  return new AttovgError('limit', `${what} is past the limit of ${limit}`);
}
