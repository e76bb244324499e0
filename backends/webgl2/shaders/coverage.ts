import { BLURRED_BOX, BOX, EDGE, IMAGE_MASK, MASK, SCALED_MASK } from '../../../src/params.js';
import { BLURRED_BOX_COVERAGE } from './blurred-box.js';

/** How much of a pixel its quad covers, by the quad's kind. */
export const QUAD_COVERAGE = `
#if KINDS
bool isKind(int kind) {
  return abs(vKind - float(kind)) < .5;
}
#endif

#if BOXES
float boxCoverage() {
  vec2 p = vUv;
#if REPEATS
  float period = -vShape.w;
  p.x -= period > 0. ? period * floor(p.x / period + .5) : 0.;
#endif
#if TURNS
  vec2 axis = dFdx(vUv);
  axis = vKind > float(${BOX}) + .5 ? axis / max(length(axis), 1e-6) : vec2(1, 0);
  #define SLABS(halfSize) turnedSlabs(p, halfSize, axis)
#else
  vec2 axis = vec2(1, 0);
  #define SLABS(halfSize) uprightSlabs(p, halfSize)
#endif
#if ELLIPSES
  if (vShape.z < 0. && vKind < float(${EDGE}) - .5) return ellipse(p, vShape, axis);
#endif
  vec2 outerAndInner = vec2(SLABS(vShape.xy), 0);
#if RINGS
  float ringWidth = vShape.w;
  outerAndInner.y = ringWidth > 0. ? SLABS(max(vShape.xy - ringWidth, 0.)) : 0.;
#endif
#if RADII
  outerAndInner = roundCorners(outerAndInner, p, vShape, axis);
#endif
  return outerAndInner.x - outerAndInner.y;
}
#endif

#if EDGES
// The edge as if it went on for ever, and a correction for the corner at each of its ends.
float edgeCoverage() {
  // The smaller component is at most the root of a half, but for other kinds this is any number.
  float minor = clamp(vUv.y, 0., .75);
  vec2 ends = vShape.yw * clamp(vShape.xz + .5, 0., 1.);
  Slope slope = slopeOf(vec2(minor, sqrt(1. - minor * minor)));
  return .5 + overHalf(vUv.x, slope) + ends.x + ends.y;
}
#endif

#if SCALED_MASKS
// The atlas is not filtered, which keeps plain masks exact and cheap. So the mixing is done here.
float scaledMaskCoverage() {
  vec2 corner = floor(vUv - .5);
  vec2 share = vUv - .5 - corner;
  ivec2 last = textureSize(atlas, 0) - 1;
  ivec2 from = clamp(ivec2(corner), ivec2(0), last);
  ivec2 to = clamp(ivec2(corner) + 1, ivec2(0), last);
  vec2 left = vec2(texelFetch(atlas, from, 0).r, texelFetch(atlas, ivec2(from.x, to.y), 0).r);
  vec2 right = vec2(texelFetch(atlas, ivec2(to.x, from.y), 0).r, texelFetch(atlas, to, 0).r);
  vec2 rows = mix(left, right, share.x);
  return mix(rows.x, rows.y, share.y);
}
#endif

#if FINE_SCRATCH
uniform bool isAtlasFine;
#endif

#if MASKS
float maskCoverage() {
#if FINE_SCRATCH
  // The mean of 4 x 4 pixels, from four bilinear reads that are each the mean of 2 x 2.
  if (isAtlasFine) {
    vec2 pixel = 1. / vec2(textureSize(atlas, 0));
    vec4 around = vec4(vUv - pixel, vUv + pixel);
    float upper = textureLod(atlas, around.xy, 0.).r + textureLod(atlas, around.zy, 0.).r;
    float lower = textureLod(atlas, around.xw, 0.).r + textureLod(atlas, around.zw, 0.).r;
    return .25 * (upper + lower);
  }
#endif
  return textureLod(atlas, vUv, 0.).r;
}
#endif

${BLURRED_BOX_COVERAGE}

// Each step overrides those before it for its own kinds. Cheap ones are worked out for every pixel,
// and costly ones and reads in a branch.
float quadCoverage() {
#if KINDS
  float coverage = vUv.x;
#elif MASKS
  float mask = maskCoverage();
  float coverage = vUv.x < -.5 ? -1. - vUv.x : mask;
#else
  float coverage = vRamp;
#endif
#if BOXES
  float box = boxCoverage();
  coverage = vKind > float(${BOX}) - .5 ? box : coverage;
#endif
#if EDGES
  float edge = edgeCoverage();
  coverage = vKind > float(${EDGE}) - .5 ? edge : coverage;
#endif
#if MASKS && KINDS
  if (isKind(${MASK})) coverage = maskCoverage();
#endif
#if SCALED_MASKS
  if (isKind(${SCALED_MASK})) coverage = scaledMaskCoverage();
#endif
#if BLURRED_BOXES
  if (isKind(${BLURRED_BOX})) coverage = blurredBoxCoverage();
#endif
#if IMAGE_MASKS
  if (isKind(${IMAGE_MASK})) coverage = textureLod(image, vUv, 0.).a;
#endif
  coverage = clamp(coverage, 0., 1.);
#if ALIASING
  coverage = vAliased > .5 ? step(.5, coverage) : coverage;
#endif
  return coverage;
}
`;
