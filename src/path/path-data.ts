import { LocalBox } from '../geometry/box.js';
import { grown } from '../geometry/grow.js';
import type { Matrix } from '../geometry/matrix.js';
import { MAX_PATH_POINTS, limitError } from '../limits.js';

// Verbs. The four moves say how a plain fill() counts their subpath, and take one point.
export const MOVE_SOLID = 0;
export const MOVE_HOLE = 1;
/** It counts the way it runs, and only a CLOSE closes it. */
export const MOVE_AS_DRAWN = 2;
/** The same, but a mirror has since turned it round, so it counts against the way it runs. */
export const MOVE_MIRRORED = 3;
/** One point. */
export const LINE = 4;
/** Two control points and the end. */
export const CUBIC = 5;
/**
 * Up to a quarter of an ellipse, kept exact under any transform: where its end tangents meet,
 * its end, and then (half its sweep, 0), which is no point.
 */
export const ARC = 6;
export const CLOSE = 7;

// Where a curve's numbers are, counted from its first control point.
export const CUBIC_SECOND = 2;
export const CUBIC_END = 4;
export const ARC_END = 2;
export const ARC_HALF_SWEEP = 4;
export const CURVE_SIZE = 6;

/** The half sweep of an `ARC` that is a whole quarter. */
export const HALF_QUARTER = Math.PI / 4;

/** How many numbers each verb takes. */
export const VERB_SIZES: readonly number[] = [2, 2, 2, 2, 2, CURVE_SIZE, CURVE_SIZE, 0];

/** Where among a verb's numbers its last point is. A CLOSE has none. */
export function endOffset(verb: number): number {
  if (verb === CUBIC) return CUBIC_END;
  return verb === ARC ? ARC_END : 0;
}

export function isAsDrawn(move: number): boolean {
  return move === MOVE_AS_DRAWN || move === MOVE_MIRRORED;
}

/** The move that makes a subpath count the same once it has been through `matrix`. */
export function moveUnder(move: number, { a, b, c, d }: Matrix): number {
  if (!isAsDrawn(move) || !(a * d < b * c)) return move;
  return move === MOVE_AS_DRAWN ? MOVE_MIRRORED : MOVE_AS_DRAWN;
}

/** A path's commands. Every subpath starts with a move, and every number is finite. */
export class PathData {
  verbs = new Uint8Array(16);
  coords = new Float64Array(16);
  verbCount = 0;
  coordCount = 0;
  /** The index of the latest move in `verbs`, and of its point in `coords`; -1 before the first. */
  moveVerb = -1;
  moveCoord = -1;
  subpathCount = 0;
  /** The path is `box` and nothing else. Its commands are written when something needs them. */
  isBox = false;
  isCircle = false;
  /** The path is `box` alone, but with `corners` for its radii. Its commands are written. */
  hasCorners = false;
  /** The radii as drawn, of (x, y) and then of the corners that follow it. All are circular. */
  readonly corners = new Float64Array(4);
  readonly box = new LocalBox();

  clear(): void {
    this.verbCount = this.coordCount = this.subpathCount = 0;
    this.moveVerb = this.moveCoord = -1;
    this.isBox = this.hasCorners = false;
  }

  isEmpty(): boolean {
    return this.verbCount === 0 && !this.isBox;
  }

  /** Appends a verb, and returns where in `coords` its numbers go. */
  add(verb: number, size: number): number {
    const at = this.coordCount;
    if (at + size > this.coords.length || this.verbCount === this.verbs.length) this.grow(size);
    this.verbs[this.verbCount++] = verb;
    this.coordCount = at + size;
    return at;
  }

  addMove(verb: number): number {
    const at = this.add(verb, 2);
    this.moveVerb = this.verbCount - 1;
    this.moveCoord = at;
    this.subpathCount++;
    return at;
  }

  addLine(x: number, y: number, matrix: Matrix): void {
    this.setPoint(this.add(LINE, 2), x, y, matrix);
  }

  /** Writes (x, y) under `matrix` at that place in `coords`. */
  setPoint(at: number, x: number, y: number, matrix: Matrix): void {
    this.coords[at] = matrix.a * x + matrix.c * y + matrix.e;
    this.coords[at + 1] = matrix.b * x + matrix.d * y + matrix.f;
  }

  isClosed(): boolean {
    return this.verbs[this.verbCount - 1] === CLOSE;
  }

  /** Where in `coords` the pen is. The path must have a subpath. */
  penCoord(): number {
    const last = this.verbs[this.verbCount - 1];
    return last === CLOSE ? this.moveCoord : this.coordCount - VERB_SIZES[last] + endOffset(last);
  }

  /** Starts a subpath where the closed one began. */
  reopen(): void {
    const from = this.moveCoord;
    const move = this.verbs[this.moveVerb];
    const at = this.addMove(isAsDrawn(move) ? move : MOVE_SOLID);
    this.coords[at] = this.coords[from];
    this.coords[at + 1] = this.coords[from + 1];
  }

  /** Appends `source` under `matrix`. It may be this path. */
  append(source: PathData, matrix: Matrix): void {
    const { verbs, coords, verbCount } = source;
    for (let i = 0, from = 0; i < verbCount; i++) {
      const verb = verbs[i];
      const size = VERB_SIZES[verb];
      const at = verb < LINE ? this.addMove(moveUnder(verb, matrix)) : this.add(verb, size);
      const pointsEnd = verb === ARC ? ARC_HALF_SWEEP : size;
      for (let k = 0; k < pointsEnd; k += 2)
        this.setPoint(at + k, coords[from + k], coords[from + k + 1], matrix);
      if (verb === ARC) this.coords[at + ARC_HALF_SWEEP] = coords[from + ARC_HALF_SWEEP];
      from += size;
    }
  }

  /** If `source` is a lone box, this path becomes that box under `matrix`. */
  copyBox(source: PathData, matrix: Matrix): void {
    if (!source.isBox && !source.hasCorners) return;
    this.isBox = source.isBox;
    this.isCircle = source.isCircle;
    this.hasCorners = source.hasCorners;
    if (source.hasCorners) this.corners.set(source.corners);
    this.box.copy(source.box);
    this.box.matrix.compose(this.box.matrix, matrix);
  }

  private grow(size: number): void {
    const needed = this.coordCount + size;
    if (needed > 2 * MAX_PATH_POINTS)
      throw limitError('path: the number of points', MAX_PATH_POINTS);
    if (this.verbCount === this.verbs.length) this.verbs = grown(this.verbs, 0);
    if (needed > this.coords.length)
      this.coords = grown(this.coords, needed).subarray(0, 2 * MAX_PATH_POINTS);
  }
}
