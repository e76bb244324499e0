// Tells the pixels whose sum is right though they have several fragments. overlaps.ts says why.
import type { i32 } from './machine.js';
import { load32 } from './machine.js';
import {
  FRAGMENT_BYTES,
  FRAGMENT_EARLIER,
  FRAGMENT_END_X,
  FRAGMENT_END_Y,
  FRAGMENT_X,
  FRAGMENT_Y,
} from './records.js';

/** True only if the pixel of that fragment, which has another before it, holds just two windings. */
export function isPlain(latest: i32): boolean {
  const earlier = load32(latest + FRAGMENT_EARLIER);
  const isPair = load32(earlier + FRAGMENT_EARLIER) === 0;
  return isPair ? areOneApart(latest, earlier) : isOnwardChain(latest);
}

/** Whether two fragments, alone in a pixel, leave it with only two windings. */
function areOneApart(a: i32, b: i32): boolean {
  const endA = a + FRAGMENT_BYTES;
  const endB = b + FRAGMENT_BYTES;
  if (isSamePoint(endA, b) || isSamePoint(endB, a)) return true;
  // They face each other if each has all of the other on the same hand.
  const first = sideOf(a, b);
  const second = sideOf(a, endB);
  const third = sideOf(b, a);
  const fourth = sideOf(b, endA);
  return (first & second & third & fourth) < 0 || (-first & -second & -third & -fourth) < 0;
}

/** Whether a pixel's fragments are one chain that never turns back along x, or never along y. */
function isOnwardChain(latest: i32): boolean {
  // The sign of each says whether a fragment has gone that way.
  let left = 0;
  let right = 0;
  let up = 0;
  let down = 0;
  let later = latest + FRAGMENT_BYTES;
  for (let fragment = latest; fragment !== 0; fragment = load32(fragment + FRAGMENT_EARLIER)) {
    if (!isSamePoint(fragment + FRAGMENT_BYTES, later)) return false;
    const dx = load32(fragment + FRAGMENT_END_X) - load32(fragment + FRAGMENT_X);
    const dy = load32(fragment + FRAGMENT_END_Y) - load32(fragment + FRAGMENT_Y);
    left |= dx;
    right |= -dx;
    up |= dy;
    down |= -dy;
    later = fragment;
  }
  return (left & right & up & down) >= 0;
}

function isSamePoint(a: i32, b: i32): boolean {
  return (
    load32(a + FRAGMENT_X) === load32(b + FRAGMENT_X) &&
    load32(a + FRAGMENT_Y) === load32(b + FRAGMENT_Y)
  );
}

/** Its sign says on which side of a fragment the point of another record lies. */
function sideOf(fragment: i32, other: i32): i32 {
  const x = load32(fragment + FRAGMENT_X);
  const y = load32(fragment + FRAGMENT_Y);
  return (
    (load32(fragment + FRAGMENT_END_X) - x) * (load32(other + FRAGMENT_Y) - y) -
    (load32(fragment + FRAGMENT_END_Y) - y) * (load32(other + FRAGMENT_X) - x)
  );
}
