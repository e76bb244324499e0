// Puts a variant's two shaders together. Each has only the code and the varyings that its features need.
import * as layout from '../../../src/params.js';
import { FRAGMENT } from './fragment.js';
import { READS_DESTINATION, STENCIL_ONLY, STYLE_ROW_SHIFT } from './interface.js';
import { VERTEX } from './vertex.js';

const FEATURES = {
  MASKS: layout.USES_MASK,
  BOXES: layout.USES_BOX,
  RADII: layout.USES_RADIUS,
  RINGS: layout.USES_RING,
  TURNS: layout.USES_TURN,
  EDGES: layout.USES_EDGE,
  ALIASING: layout.USES_ALIASED,
  GRADIENTS: layout.USES_GRADIENT,
  RADIALS: layout.USES_RADIAL,
  STOP_LISTS: layout.USES_STOPS,
  IMAGES: layout.USES_IMAGE,
  FILTERS: layout.USES_FILTER,
  REGIONS: layout.USES_REGION,
  REGION_BOXES: layout.USES_REGION_BOX,
  REGION_MASKS: layout.USES_REGION_MASK,
  READS_DESTINATION,
  STENCIL_ONLY,
};

const CONSTANTS = {
  KIND_BITS: layout.KIND_BITS,
  RAMP: layout.RAMP,
  MASK: layout.MASK,
  BOX: layout.BOX,
  TURNED_BOX: layout.TURNED_BOX,
  EDGE: layout.EDGE,
  ALIASED: layout.ALIASED,
  PAINT_SHIFT: layout.PAINT_SHIFT,
  SOLID: layout.SOLID,
  LINEAR: layout.LINEAR,
  RADIAL: layout.RADIAL,
  CONIC: layout.CONIC,
  IMAGE: layout.IMAGE,
  INDEXED_IMAGE: layout.INDEXED_IMAGE,
  BLURRED_IMAGE: layout.BLURRED_IMAGE,
  IMAGE_PART: layout.IMAGE_PART,
  STOPS: layout.STOPS,
  STYLE_ROW_SHIFT,
};

// None is `flat`, which some platforms emulate at great cost. So whole numbers arrive a little off.
// All together fit in 12 of the 15 vectors that every device has.
const SHARED = `
precision highp float;
precision highp int;
precision highp sampler2D;

uniform sampler2D styles;
uniform sampler2D image;
uniform sampler2D atlas;

vec4 styleCell(int cell) {
  return texelFetch(styles, ivec2(cell & ((1 << STYLE_ROW_SHIFT) - 1), cell >> STYLE_ROW_SHIFT), 0);
}

#if !STENCIL_ONLY
VARYING vec4 vColor;
#if MASKS || BOXES || EDGES
VARYING vec2 vUv;
#else
VARYING float vRamp;
#endif
#if BOXES || EDGES
VARYING float vKind;
VARYING vec4 vShape;
#endif
#if ALIASING
VARYING float vAliased;
#endif
#if RADIALS || IMAGES
VARYING vec2 vPaintPoint;
VARYING vec4 vPaintShape;
VARYING float vPaintType;
#elif GRADIENTS
VARYING float vOffset;
#endif
#if GRADIENTS
VARYING vec4 vColorChange;
#endif
#if STOP_LISTS
VARYING vec3 vStops;
#endif
#if FILTERS
VARYING vec2 vBlurStep;
#endif
#if REGIONS
VARYING vec4 vRegionInsets;
#endif
#if REGION_BOXES
VARYING vec4 vRegionPointAndAxis;
VARYING vec3 vRegionShape;
#endif
#if REGION_MASKS
VARYING vec3 vRegionMask;
#endif
#endif
`;

/** The vertex and fragment shaders for a set of feature bits. */
export function shaderSources(variant: number): [string, string] {
  const defines = [
    ...Object.entries(FEATURES).map(([name, bit]) => `${name} ${variant & bit ? 1 : 0}`),
    ...Object.entries(CONSTANTS).map(([name, value]) => `${name} ${value}`),
    `BLUR_WEIGHTS float[](${layout.BLUR_WEIGHTS.join()})`,
  ];
  const head = `#version 300 es\n${defines.map((define) => `#define ${define}\n`).join('')}`;
  return [`${head}#define VARYING out${SHARED}${VERTEX}`, `${head}#define VARYING in${SHARED}${FRAGMENT}`];
}

/** The variant that can draw anything, short of reading the destination. */
export const EVERY_USE = layout.USES_REGION_MASK * 2 - 1;
