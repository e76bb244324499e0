import { COVERAGE } from './coverage.js';
import { PAINT } from './paint.js';

// Joins paint and coverage. `factors` holds indices of BLEND_FACTORS, in which each odd one is 1 minus
// the one before. An uncovered pixel is discarded, since another quad of the same draw may have painted it.
export const FRAGMENT = `
out vec4 result;

#if STENCIL_ONLY
void main() {
  result = vec4(0);
}
#else
${COVERAGE}
${PAINT}
#if READS_DESTINATION
uniform sampler2D destination;
uniform ivec4 factors;

vec4 factor(int index, vec4 src, vec4 dst) {
  int pair = index >> 1;
  if (pair == 5) return vec4(vec3(min(src.a, 1. - dst.a)), 1);
  vec4 value = pair == 0 ? vec4(0) : pair == 1 ? src : pair == 2 ? src.aaaa : pair == 3 ? dst.aaaa : dst;
  return (index & 1) == 1 ? 1. - value : value;
}

vec4 blend(vec4 src, float coverage) {
  vec4 dst = texelFetch(destination, ivec2(gl_FragCoord.xy), 0);
  vec4 srcFactor = vec4(factor(factors.x, src, dst).rgb, factor(factors.z, src, dst).a);
  vec4 dstFactor = vec4(factor(factors.y, src, dst).rgb, factor(factors.w, src, dst).a);
  return mix(dst, clamp(src * srcFactor + dst * dstFactor, 0., 1.), coverage);
}
#endif

void main() {
  vec4 color = paintColor();
  float coverage = quadCoverage();
#if REGIONS
  coverage *= regionCoverage();
#endif
#if READS_DESTINATION
  if (coverage < 1. / 1024.) discard;
  result = blend(color, coverage);
#else
  result = color * coverage;
#endif
}
#endif
`;
