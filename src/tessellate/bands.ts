import { withRoom } from '../geometry/grow.js';
import { Neighbours, RECT } from '../geometry/neighbours.js';
import { least, most } from '../geometry/numbers.js';
import type { Rect } from '../geometry/rect.js';

/** A band is a convex quad: x and y of each corner, in order around it. */
export const BAND = 8;

/** A side that a probe nears more slowly than this runs along with it. */
const LEAST_SPEED = 1e-9;
/** Bands with more contacts are a crowd, which is cheaper to draw than to search. */
const MOST_CONTACTS = 4096;

/** The quads that a shader would paint along the edges of a fill, or along a line. */
export class Bands {
  corners = new Float64Array(4 * BAND);
  /** For each band, the one that shares its end, and so only touches it, or -1. */
  next = new Int32Array(4);
  count = 0;

  reserve(count: number): void {
    this.corners = withRoom(this.corners, BAND * count);
    this.next = withRoom(this.next, count);
  }

  /** Makes `bounds` those of all bands. */
  measure(bounds: Rect): void {
    const { corners } = this;
    bounds.empty();
    for (let at = 0; at < BAND * this.count; at += 2) {
      bounds.minX = least(bounds.minX, corners[at]);
      bounds.maxX = most(bounds.maxX, corners[at]);
      bounds.minY = least(bounds.minY, corners[at + 1]);
      bounds.maxY = most(bounds.maxY, corners[at + 1]);
    }
  }
}

/** A bar that slides along a line, square to it, to find where it can touch a band. */
export class Probe {
  // The line, with its unit direction, and half the bar's length.
  x = 0;
  y = 0;
  dx = 1;
  dy = 0;
  reach = 0;
  /** Set by `meet`: how far along the line the touch may start, and end. */
  from = 0;
  to = 0;

  /** The bar has to reach inside all four sides of the band, and lie between its corners. */
  meet({ corners }: Bands, band: number): void {
    const { dx, dy } = this;
    const first = BAND * band;
    const turn = turnOf(corners, first);
    let enters = -Infinity;
    let leaves = Infinity;
    let nearest = Infinity;
    let farthest = -Infinity;
    for (let to = first, from = first + BAND - 2; to < first + BAND; from = to, to += 2) {
      const x = corners[to] - this.x;
      const y = corners[to + 1] - this.y;
      const outX = turn * (corners[to + 1] - corners[from + 1]);
      const outY = turn * (corners[from] - corners[to]);
      const room = outX * x + outY * y + this.reach * Math.abs(outY * dx - outX * dy);
      const speed = outX * dx + outY * dy;
      if (speed > LEAST_SPEED) leaves = least(leaves, room / speed);
      if (speed < -LEAST_SPEED) enters = most(enters, room / speed);
      nearest = least(nearest, x * dx + y * dy);
      farthest = most(farthest, x * dx + y * dy);
    }
    this.from = most(enters, nearest);
    this.to = least(leaves, farthest);
  }
}

/** Finds the bands that overlap. There a pixel would be painted twice, and neither time rightly. */
export class BandContacts {
  private readonly neighbours = new Neighbours();

  /** Two indices of bands for each contact. */
  get pairs(): Int32Array {
    return this.neighbours.pairs;
  }

  /** Returns how many there are, or -1 if the bands are too crowded to tell. */
  find({ corners, next, count }: Bands): number {
    const { neighbours } = this;
    const rects = neighbours.reserve(count);
    for (let band = 0; band < count; band++) {
      for (let axis = 0; axis < 2; axis++) {
        const at = BAND * band + axis;
        const a = corners[at];
        const b = corners[at + 2];
        const c = corners[at + 4];
        const d = corners[at + 6];
        rects[RECT * band + axis] = least(least(a, b), least(c, d));
        rects[RECT * band + axis + 2] = most(most(a, b), most(c, d));
      }
    }
    if (!neighbours.find(count)) return -1;

    const { pairs, pairCount } = neighbours;
    let found = 0;
    for (let pair = 0; pair < pairCount; pair++) {
      const a = pairs[2 * pair];
      const b = pairs[2 * pair + 1];
      if (next[a] === b || next[b] === a) continue;
      if (separates(corners, BAND * a, BAND * b) || separates(corners, BAND * b, BAND * a))
        continue;
      pairs[2 * found] = a;
      pairs[2 * found + 1] = b;
      if (++found > MOST_CONTACTS) return -1;
    }
    return found;
  }
}

/** 1 if the band at `at` runs clockwise, or else -1. */
function turnOf(corners: Float64Array, at: number): number {
  const firstX = corners[at + 4] - corners[at];
  const firstY = corners[at + 5] - corners[at + 1];
  const secondX = corners[at + 6] - corners[at + 2];
  const secondY = corners[at + 7] - corners[at + 3];
  return firstX * secondY > firstY * secondX ? 1 : -1;
}

/** Whether one of the sides of the band at `own` has all of the band at `other` beyond it. */
function separates(corners: Float64Array, own: number, other: number): boolean {
  const turn = turnOf(corners, own);
  for (let to = own, from = own + BAND - 2; to < own + BAND; from = to, to += 2) {
    const outX = turn * (corners[to + 1] - corners[from + 1]);
    const outY = turn * (corners[from] - corners[to]);
    const limit = outX * corners[to] + outY * corners[to + 1];
    let corner = other;
    while (corner < other + BAND && outX * corners[corner] + outY * corners[corner + 1] > limit) {
      corner += 2;
    }
    if (corner === other + BAND) return true;
  }
  return false;
}
