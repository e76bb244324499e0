// Writes arcs of circles and ellipses as path commands.
import { Matrix } from '../geometry/matrix.js';
import { ARC, ARC_END, ARC_HALF_SWEEP, CURVE_SIZE, type PathData } from './path-data.js';

const TURN = 2 * Math.PI;

/** A part of the unit circle, under a transform. */
export class Arc {
  readonly matrix = new Matrix();
  start = 0;
  /** Signed, and a turn at most. */
  sweep = 0;
}

/** The signed angle from one angle to another, the given way round. A turn or more is one turn. */
export function sweepBetween(from: number, to: number, clockwise: boolean): number {
  const sweep = clockwise ? to - from : from - to;
  if (Math.abs(sweep) >= TURN - 1e-12) return clockwise ? TURN : -TURN;
  const size = sweep < 0 ? sweep + TURN : sweep;
  return clockwise ? size : -size;
}

/** Adds up to a quarter of an ellipse, whose end tangents meet at the control point. */
export function addArcPiece(
  data: PathData,
  controlX: number,
  controlY: number,
  x: number,
  y: number,
  halfSweep: number,
  matrix: Matrix,
): void {
  const at = data.add(ARC, CURVE_SIZE);
  data.setPoint(at, controlX, controlY, matrix);
  data.setPoint(at + ARC_END, x, y, matrix);
  data.coords[at + ARC_HALF_SWEEP] = halfSweep;
}

/** Continues the subpath along an arc that starts where the pen is. */
export function addArc(data: PathData, { start, sweep, matrix }: Arc): void {
  const pieces = piecesFor(sweep);
  const half = sweep / pieces / 2;
  const tan = Math.tan(half);
  for (let i = 1; i <= pieces; i++) {
    const end = start + 2 * half * i;
    const x = Math.cos(end);
    const y = Math.sin(end);
    // The control point lies back along the tangent at the end.
    addArcPiece(data, x + y * tan, y - x * tan, x, y, Math.abs(half), matrix);
  }
}

/** A corner to round off: the pen comes from one point, by way of another, towards a third. */
export class Corner {
  fromX = 0;
  fromY = 0;
  x = 0;
  y = 0;
  toX = 0;
  toY = 0;
  radius = 0;
}

/** Adds the line and the arc of `arcTo`. Returns false, adding nothing, if there is no corner. */
export function addRoundedCorner(data: PathData, corner: Corner, matrix: Matrix): boolean {
  const { x, y, radius } = corner;
  const backX = corner.fromX - x;
  const backY = corner.fromY - y;
  const onX = corner.toX - x;
  const onY = corner.toY - y;
  const back = Math.sqrt(backX * backX + backY * backY);
  const on = Math.sqrt(onX * onX + onY * onY);
  const cross = Math.abs(backX * onY - backY * onX);
  if (!(radius > 0 && back > 1e-9 * on && cross > 1e-9 * back * on)) return false;

  const halfSweep = (Math.PI - Math.atan2(cross, backX * onX + backY * onY)) / 2;
  const reach = radius * Math.tan(halfSweep);
  const endX = x + (onX / on) * reach;
  const endY = y + (onY / on) * reach;
  data.addLine(x + (backX / back) * reach, y + (backY / back) * reach, matrix);
  if (piecesFor(2 * halfSweep) <= 1) {
    addArcPiece(data, x, y, endX, endY, halfSweep, matrix);
    return true;
  }

  const controlReach = reach - radius * Math.tan(halfSweep / 2);
  const firstX = x + (backX / back) * controlReach;
  const firstY = y + (backY / back) * controlReach;
  const secondX = x + (onX / on) * controlReach;
  const secondY = y + (onY / on) * controlReach;
  const middleX = (firstX + secondX) / 2;
  const middleY = (firstY + secondY) / 2;
  addArcPiece(data, firstX, firstY, middleX, middleY, halfSweep / 2, matrix);
  addArcPiece(data, secondX, secondY, endX, endY, halfSweep / 2, matrix);
  return true;
}

/** A piece is at most a quarter turn. The margin keeps one that was rounded up in one piece. */
function piecesFor(sweep: number): number {
  return Math.ceil(Math.abs(sweep) / (TURN / 4) - 1e-9);
}
