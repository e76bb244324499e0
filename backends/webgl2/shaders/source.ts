// Puts a variant's two shaders together. Each has only the code and the varyings that its features need.
import * as layout from '../../../src/params.js';
import { FRAGMENT } from './fragment.js';
import { READS_DESTINATION, STENCIL_ONLY, STYLE_ROW_SHIFT } from './interface.js';
import { VERTEX } from './vertex.js';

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
  return texelFetch(styles, ivec2(cell & ((1 << ${STYLE_ROW_SHIFT}) - 1), cell >> ${STYLE_ROW_SHIFT}), 0);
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
  const has = (bit: number): number => (variant & bit ? 1 : 0);
  const shader = (direction: 'in' | 'out', body: string): string => `#version 300 es
#define MASKS ${has(layout.USES_MASK)}
#define BOXES ${has(layout.USES_BOX)}
#define RADII ${has(layout.USES_RADIUS)}
#define RINGS ${has(layout.USES_RING)}
#define TURNS ${has(layout.USES_TURN)}
#define EDGES ${has(layout.USES_EDGE)}
#define ALIASING ${has(layout.USES_ALIASED)}
#define GRADIENTS ${has(layout.USES_GRADIENT)}
#define RADIALS ${has(layout.USES_RADIAL)}
#define STOP_LISTS ${has(layout.USES_STOPS)}
#define IMAGES ${has(layout.USES_IMAGE)}
#define FILTERS ${has(layout.USES_FILTER)}
#define REGIONS ${has(layout.USES_REGION)}
#define REGION_BOXES ${has(layout.USES_REGION_BOX)}
#define REGION_MASKS ${has(layout.USES_REGION_MASK)}
#define READS_DESTINATION ${has(READS_DESTINATION)}
#define STENCIL_ONLY ${has(STENCIL_ONLY)}
#define VARYING ${direction}
${SHARED}
${body}`;
  return [shader('out', VERTEX), shader('in', FRAGMENT)];
}

/** The variant that can draw anything, short of reading the destination. */
export const EVERY_USE = layout.USES_REGION_MASK * 2 - 1;
