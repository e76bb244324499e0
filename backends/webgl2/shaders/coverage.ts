import { BOX, EDGE, MASK } from '../../../src/params.js';

// How much of a pixel a quad and its region cover. docs/backends.md gives the formulas.
//   slope  the smaller and the larger |component| of an edge's unit normal
//   axis   the screen's x axis in a box's own coordinates
export const COVERAGE = `
uniform sampler2D clipAtlas;

vec2 slopeOf(vec2 normal) {
  vec2 n = abs(normal);
  return vec2(min(n.x, n.y), max(n.x, n.y));
}

float halfPlane(float inset, vec2 slope) {
  float reach = max(.5 * (slope.x + slope.y) - abs(inset), 0.);
  float corner = min(reach, slope.x);
  float area = (reach - corner + corner * corner / max(2. * slope.x, 1e-6)) / slope.y;
  return inset < 0. ? area : 1. - area;
}

float uprightSlabs(vec2 p, vec2 size) {
  vec2 slabs = clamp(min(size - abs(p) + .5, 2. * size), 0., 1.);
  return slabs.x * slabs.y;
}

float turnedSlabs(vec2 p, vec2 size, vec2 axis) {
  vec2 slope = slopeOf(axis), near = size - p, far = -size - p;
  return (halfPlane(near.x, slope) - halfPlane(far.x, slope)) * (halfPlane(near.y, slope) - halfPlane(far.y, slope));
}

vec2 cornerSlope(vec2 p, vec2 direction, vec2 axis) {
#if TURNS || REGION_BOXES
  vec2 n = vec2(p.x < 0. ? -direction.x : direction.x, p.y < 0. ? -direction.y : direction.y);
  return slopeOf(vec2(dot(n, axis), n.x * axis.y - n.y * axis.x));
#else
  return slopeOf(direction);
#endif
}

float disc(float radius, float away, vec2 slope) {
  return halfPlane(radius - away - 1. / (24. * max(radius, 1.)), slope);
}

vec2 roundedBox(vec2 slabs, vec2 p, vec4 shape, vec2 axis) {
  vec2 q = abs(p) - shape.xy + shape.z;
  bool inCorner = min(q.x, q.y) >= 0.;
  q = max(q, 1e-6);
  float away = length(q);
  vec2 slope = cornerSlope(p, q / away, axis);
  if (inCorner && shape.z > .5) slabs.x = min(slabs.x, disc(shape.z, away, slope));
#if RINGS
  if (inCorner && shape.z - shape.w > 1e-3) slabs.y = min(slabs.y, disc(shape.z - shape.w, away, slope));
#endif
  return slabs;
}

#if BOXES
float boxCoverage() {
#if TURNS
  vec2 axis = dFdx(vUv);
  axis = vKind > float(${BOX}) + .5 ? axis / max(length(axis), 1e-6) : vec2(1, 0);
  #define SLABS(size) turnedSlabs(vUv, size, axis)
#else
  vec2 axis = vec2(1, 0);
  #define SLABS(size) uprightSlabs(vUv, size)
#endif
  vec2 outerAndInner = vec2(SLABS(vShape.xy), 0);
#if RINGS
  outerAndInner.y = vShape.w > 0. ? SLABS(max(vShape.xy - vShape.w, 0.)) : 0.;
#endif
#if RADII
  outerAndInner = roundedBox(outerAndInner, vUv, vShape, axis);
#endif
  return outerAndInner.x - outerAndInner.y;
}
#endif

#if EDGES
float edgeCoverage() {
  float minor = clamp(vUv.y, 0., .75);
  vec2 ends = vShape.yw * clamp(vShape.xz + .5, 0., 1.);
  return halfPlane(vUv.x, vec2(minor, sqrt(1. - minor * minor))) + ends.x + ends.y;
}
#endif

float quadCoverage() {
#if BOXES || EDGES
  float coverage = vUv.x;
#elif MASKS
  float mask = texture(atlas, vUv).r;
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
#if MASKS && (BOXES || EDGES)
  if (abs(vKind - float(${MASK})) < .5) coverage = textureLod(atlas, vUv, 0.).r;
#endif
  coverage = clamp(coverage, 0., 1.);
#if ALIASING
  coverage = vAliased > .5 ? step(.5, coverage) : coverage;
#endif
  return coverage;
}

#if REGIONS
float regionCoverage() {
  vec2 slabs = max(min(vRegionInsets.xy, .5) + min(vRegionInsets.zw, .5), 0.);
  float coverage = slabs.x * slabs.y;
#if REGION_BOXES
  vec2 p = vRegionPointAndAxis.xy, axis = vRegionPointAndAxis.zw;
  float box = roundedBox(vec2(turnedSlabs(p, vRegionShape.xy, axis), 0), p, vec4(vRegionShape, 0), axis).x;
  coverage *= vRegionShape.x > -.5 ? box : 1.;
#endif
#if REGION_MASKS
  if (vRegionMask.z > .5 && coverage > 0.) coverage *= texelFetch(clipAtlas, ivec2(vRegionMask.xy), 0).r;
#endif
  return coverage;
}
#endif
`;
