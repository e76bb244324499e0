// The features that a shader can be built with. A set of their bits is a variant.
//
// A shader must draw the same whatever features it has to spare, since it may stand in for a leaner
// one. So a macro only ever leaves code out: what a quad does follows from its tag and records.
import * as layout from '../../../src/params.js';
import {
  FILTER_PASS,
  HAS_BLEND_MODE,
  HAS_COLOR,
  READS_DESTINATION,
  READS_FINE_SCRATCH,
  type Features,
} from './interface.js';
import { PAINT_FEATURES } from './paint-interface.js';

/** The kinds of quad that read `FrameData.shapes`. */
const SHAPED = layout.USES_BOX | layout.USES_EDGE | layout.USES_BLURRED_BOX;

/** Those that follow `DrawCall.uses`. */
const USES: Features = {
  MASKS: layout.USES_MASK,
  BOXES: layout.USES_BOX,
  RADII: layout.USES_RADIUS,
  RINGS: layout.USES_RING,
  TURNS: layout.USES_TURN,
  ELLIPSES: layout.USES_ELLIPSE,
  REPEATS: layout.USES_REPEAT,
  EDGES: layout.USES_EDGE,
  SCALED_MASKS: layout.USES_SCALED_MASK,
  BLURRED_BOXES: layout.USES_BLURRED_BOX,
  FOUR_RADII: layout.USES_FOUR_RADII,
  IMAGE_MASKS: layout.USES_IMAGE_MASK,
  SHAPES: SHAPED,
  // There is more than ramps and masks, so a pixel has to be told its quad's kind.
  KINDS: SHAPED | layout.USES_SCALED_MASK | layout.USES_IMAGE_MASK,
  ALIASING: layout.USES_ALIASED,
  REGIONS: layout.USES_REGION,
  REGION_BOXES: layout.USES_REGION_BOX,
  REGION_MASKS: layout.USES_REGION_MASK,
  ...PAINT_FEATURES,
};

export const FEATURES: Features = {
  ...USES,
  FINE_SCRATCH: READS_FINE_SCRATCH,
  COLORS: HAS_COLOR,
  READS_DESTINATION,
  BLEND_MODES: HAS_BLEND_MODE,
};

export const EVERY_USE = Object.values(USES).reduce((all, bits) => all | bits);

/** Those that only boxes set. */
export const BOX_USES =
  layout.USES_BOX |
  layout.USES_RADIUS |
  layout.USES_RING |
  layout.USES_TURN |
  layout.USES_ELLIPSE |
  layout.USES_REPEAT;

/** These change what a shader does, and not only what it can do. */
const FAMILY_BITS = READS_DESTINATION | FILTER_PASS;

/** Each can stand in for its whole family. */
export const FULL_VARIANTS: readonly number[] = [
  EVERY_USE | READS_FINE_SCRATCH | HAS_COLOR,
  EVERY_USE | READS_FINE_SCRATCH | HAS_COLOR | READS_DESTINATION | HAS_BLEND_MODE,
  FILTER_PASS | HAS_COLOR,
];

export function canStandIn(variant: number, needed: number): boolean {
  return (variant & needed) === needed && (variant & FAMILY_BITS) === (needed & FAMILY_BITS);
}

export function fullVariantFor(needed: number): number {
  return FULL_VARIANTS.find((full) => canStandIn(full, needed)) ?? needed;
}
