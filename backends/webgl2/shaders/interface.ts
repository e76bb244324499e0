// What the shaders and the code that feeds them agree on.
import type { BlendFactor } from '../../../src/params.js';

/** Each sampler's texture unit. */
export const UNITS = { image: 0, atlas: 1, styles: 2, clipAtlas: 3, colormap: 4, destination: 5 } as const;

/** Each vertex attribute's location. */
export const ATTRIBUTES = { position: 0, color: 1, tag: 2, shape: 3 } as const;

/** The style texture is 2 to this power cells wide. */
export const STYLE_ROW_SHIFT = 10;

/** A variant is a set of `USES_…` bits and of these. This one blends in the shader, with a copy of the destination. */
export const READS_DESTINATION = 1 << 20;
/** The variant that only touches the stencil. */
export const STENCIL_ONLY = 1 << 21;

/** A factor's number in the shader is its index here. */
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
