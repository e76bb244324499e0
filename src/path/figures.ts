// Writes closed figures as path commands: rectangles, rounded or not, and ellipses.
import type { LocalBox } from '../geometry/box.js';
import { Matrix } from '../geometry/matrix.js';
import { addArcPiece } from './arcs.js';
import { CornerRadii } from './corner-radii.js';
import { CLOSE, HALF_QUARTER, MOVE_SOLID, type PathData } from './path-data.js';

// Clockwise from the top left: each corner of the unit square, and the way the outline leaves it.
const CORNER_X = [0, 1, 1, 0];
const CORNER_Y = [0, 0, 1, 1];
const LEAVE_X = [1, 0, -1, 0];
const LEAVE_Y = [0, 1, 0, -1];

const equalRadii = /* @__PURE__ */ new CornerRadii();
const fromUnitCircle = /* @__PURE__ */ new Matrix();

/** Starts at the left end of the top side, as Canvas does. `box.radius` is not read. */
export function addRoundedBox(data: PathData, box: LocalBox, radii: CornerRadii): void {
  const { x, y, width, height, matrix } = box;
  const fit = radii.scaleToFit(Math.abs(width), Math.abs(height));
  const fitX = width < 0 ? -fit : fit;
  const fitY = height < 0 ? -fit : fit;
  const startX = radii.isRound(0) ? x + radii.x[0] * fitX : x;
  data.setPoint(data.addMove(MOVE_SOLID), startX, y, matrix);
  for (let before = 0; before < 4; before++) {
    const corner = (before + 1) & 3;
    const cornerX = x + CORNER_X[corner] * width;
    const cornerY = y + CORNER_Y[corner] * height;
    if (!radii.isRound(corner) || fit === 0) {
      data.addLine(cornerX, cornerY, matrix);
      continue;
    }
    const radiusX = radii.x[corner] * fitX;
    const radiusY = radii.y[corner] * fitY;
    const endX = cornerX + LEAVE_X[corner] * radiusX;
    const endY = cornerY + LEAVE_Y[corner] * radiusY;
    data.addLine(cornerX - LEAVE_X[before] * radiusX, cornerY - LEAVE_Y[before] * radiusY, matrix);
    addArcPiece(data, cornerX, cornerY, endX, endY, HALF_QUARTER, matrix);
  }
  data.add(CLOSE, 0);
}

/** The unit circle under `matrix`, from its rightmost point. */
export function addEllipse(data: PathData, matrix: Matrix): void {
  data.setPoint(data.addMove(MOVE_SOLID), 1, 0, matrix);
  for (let from = 0; from < 4; from++) {
    const to = (from + 1) & 3;
    const controlX = LEAVE_X[from] + LEAVE_X[to];
    const controlY = LEAVE_Y[from] + LEAVE_Y[to];
    addArcPiece(data, controlX, controlY, LEAVE_X[to], LEAVE_Y[to], HALF_QUARTER, matrix);
  }
  data.add(CLOSE, 0);
}

export function addBoxCommands(data: PathData, box: LocalBox, isCircle: boolean): void {
  if (!isCircle) return addRoundedBox(data, box, equalRadii.setAll(box.radius));
  const radius = box.width / 2;
  fromUnitCircle.set(radius, 0, 0, radius, box.x + radius, box.y + radius);
  addEllipse(data, fromUnitCircle.compose(fromUnitCircle, box.matrix));
}

/** Makes sure that a path which is a lone box has its commands. */
export function writeCommands(data: PathData): PathData {
  if (data.isBox && data.verbCount === 0) addBoxCommands(data, data.box, data.isCircle);
  return data;
}
