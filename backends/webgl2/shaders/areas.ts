/**
 * How much of a pixel lies inside straight edges and rounded boxes. docs/backends.md gives the
 * formulas. Throughout:
 *   p     the pixel's centre, from a box's centre and along the box's axes
 *   axis  the screen's x axis in those coordinates
 */
export const AREAS = `
// As an edge enters a pixel, it cuts off a growing triangle. Past the first corner the area grows
// in a straight line, and past the third, a shrinking triangle is left.
struct Slope {
  float reach; // from the pixel's centre to its farthest corner, across the edge
  float straight; // the same to its nearest corner
  float bend; // how fast the area falls behind the straight line past that corner
  float gain; // area for each pixel of distance, in the straight part
};

Slope slopeOf(vec2 unitNormal) {
  vec2 n = abs(unitNormal);
  float minor = min(n.x, n.y);
  float major = max(n.x, n.y);
  float reach = .5 * (minor + major);
  return Slope(reach, reach - minor, .5 / max(minor, 1e-6), 1. / major);
}

// The exact area, less a half, of a pixel whose centre is this far inside an edge.
float overHalf(float inset, Slope slope) {
  float within = clamp(inset, -slope.reach, slope.reach);
  float corner = within - clamp(within, -slope.straight, slope.straight);
  return slope.gain * (within - slope.bend * corner * abs(corner));
}

// A box with square corners is taken as the product of the two slabs between its opposite sides.
float uprightSlabs(vec2 p, vec2 halfSize) {
  vec2 slabs = clamp(min(halfSize - abs(p) + .5, 2. * halfSize), 0., 1.);
  return slabs.x * slabs.y;
}

float turnedSlabs(vec2 p, vec2 halfSize, vec2 axis) {
  Slope slope = slopeOf(axis);
  vec2 near = halfSize - p;
  vec2 far = -halfSize - p;
  float across = overHalf(near.x, slope) - overHalf(far.x, slope);
  float along = overHalf(near.y, slope) - overHalf(far.y, slope);
  return across * along;
}

// The slope on the screen of a corner's arc, given its normal as if p were positive.
Slope cornerSlope(vec2 p, vec2 direction, vec2 axis) {
#if TURNS || REGION_BOXES
  // A normal and its opposite have the same slope, so only one sign matters.
  vec2 n = vec2(direction.x, p.x * p.y < 0. ? -direction.y : direction.y);
  return slopeOf(vec2(dot(n, axis), n.x * axis.y - n.y * axis.x));
#else
  return slopeOf(direction);
#endif
}

// A circle is taken as its tangent, moved in by what the arc loses against that across one pixel.
float disc(float radius, float away, Slope slope) {
  return .5 + overHalf(radius - away - 1. / (24. * max(radius, 1.)), slope);
}

// Cuts the corners off the coverage of a box (x), and off that of the hole in a ring (y).
// The shape is half width, half height, radius and ring width.
vec2 roundCorners(vec2 slabs, vec2 p, vec4 shape, vec2 axis) {
  float radius = shape.z;
  vec2 fromCenter = abs(p) - shape.xy + radius;
  bool inCorner = min(fromCenter.x, fromCenter.y) >= 0.;
  fromCenter = max(fromCenter, 1e-6);
  float away = length(fromCenter);
  Slope slope = cornerSlope(p, fromCenter / away, axis);
  if (inCorner && radius > .5) slabs.x = min(slabs.x, disc(radius, away, slope));
#if RINGS
  float innerRadius = radius - shape.w;
  if (inCorner && innerRadius > 1e-3) slabs.y = min(slabs.y, disc(innerRadius, away, slope));
#endif
  return slabs;
}

#if ELLIPSES
// The edge is met along the ray from the centre, and taken as a parabola around that point.
float ellipse(vec2 p, vec4 shape, vec2 axis) {
  float margin = .5 * shape.w;
  vec2 radii = shape.xy - margin;
  float area = radii.x * radii.y;
  vec2 scaled = max(abs(p), 1e-3) / radii;
  float away = length(scaled);
  vec2 normal = radii.yx * scaled / away;
  float speed = length(normal);
  float depth = (1. - away) * area / speed;
  float radius = speed * speed * speed / area;
  float skew = normal.x * normal.y * (radii.x * radii.x - radii.y * radii.y) / (area * area);
  float aside = min(abs(depth), margin + 1.) * skew;
  float inset = depth - .5 * aside * aside / radius;
  Slope slope = cornerSlope(p, normal / speed, axis);
  float coverage = .5 + overHalf(inset + margin - 1. / (24. * (radius + margin)), slope);
#if RINGS
  float hole = .5 + overHalf(inset - margin - 1. / (24. * (radius - margin)), slope);
  coverage -= margin > 0. ? hole : 0.;
#endif
  return coverage;
}
#endif
`;
