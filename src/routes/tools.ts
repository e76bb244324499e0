import type { Abilities } from '../batch/abilities.js';
import { Rasterizer } from '../coverage/rasterizer.js';
import type { DeviceBox } from '../geometry/box.js';
import { Outliner } from '../tessellate/outliner.js';
import { type Quality, TOLERANCES } from '../state/quality.js';

/** A larger ellipse has edges that pay for a polygon or a ribbon, which shade fewer pixels. */
const MOST_ELLIPSE_PIXELS = 256 * 256;

/** What turns paths into coverage, set up for one quality and shared by fills, clips and text. */
export class Tools {
  readonly outliner = new Outliner();
  readonly rasterizer: Rasterizer;
  readonly isExact: boolean;
  /** Whether ribbons and unions are open. */
  readonly hasUnions: boolean;
  readonly hasRepeatedBoxes: boolean;
  private readonly hasEllipses: boolean;

  constructor(
    readonly quality: Quality,
    abilities: Abilities,
  ) {
    this.isExact = quality === 'exact';
    this.hasUnions = abilities.unions && !abilities.prefersMasks && !this.isExact;
    this.hasRepeatedBoxes = abilities.repeatedBoxes && !this.isExact;
    this.hasEllipses = abilities.ellipses && !this.isExact;
    this.outliner.tolerance = TOLERANCES[quality];
    this.rasterizer = new Rasterizer();
  }

  /**
   * Whether a shader's coverage of `box` is good enough. It is exact only for an upright one with
   * sharp corners.
   */
  shaderCovers(box: DeviceBox): boolean {
    if (box.isEllipse) return this.hasEllipses && suitsShader(box);
    return box.radius === 0 ? box.isUpright || !this.isExact : box.radius >= 1 && !this.isExact;
  }
}

/** The shader's distance to an ellipse holds only near it, as measured by its tightest bend. */
function suitsShader({ halfWidth, halfHeight, radius, ringWidth }: DeviceBox): boolean {
  const bend = radius - ringWidth / 2;
  const isGentle = bend >= ringWidth + 0.5 && bend >= (ringWidth * ringWidth) / 4;
  const isThick = halfWidth >= 1 && halfHeight >= 1;
  return isGentle && isThick && 4 * halfWidth * halfHeight <= MOST_ELLIPSE_PIXELS;
}
