// Cuts a line into dashes.
//
// The pattern starts anew on each contour, and is walked along with it, piece by piece. What lies
// outside the window only moves the place in the pattern, at the same cost however long it is.
//
// Patterns are often made to fit, so that a dash begins or ends exactly on a corner or at the end
// of the line. Rounding must not decide on which side it falls. A change in the pattern within
// `SLACK` of a point happens at that point, on the piece that follows, if there is one:
//
//     ====    ====    |      no dash, and no dot, begins at the end of a line
//     ====    ====+          a dash that ends on a corner has a cap, and no join
//                 :
import { Rect } from '../geometry/rect.js';
import type { Shortcuts } from './curves.js';
import { Piece } from './dash-piece.js';
import { Outline } from './outline.js';

/** A dash of no length gets this one, in pixels, so that its caps know which way it runs. */
const DOT_LENGTH = 1e-4;
/** In pixels: above the error in the length of a curve, and far below what can be seen. */
export const SLACK = 1 / 2048;

/** How far into its pattern a line starts. */
export function dashPhase(offset: number, period: number): number {
  return (offset % period) + (offset < 0 ? period : 0);
}

/** How to dash a line. */
export class Dashing {
  /** Lengths of dash and gap in turn, an even number of them, in units of `scale` pixels. */
  pattern: readonly number[] = [];
  offset = 0;
  scale = 1;
  /** Dashes are made only inside this. */
  readonly window = new Rect();
}

export class Dasher {
  private readonly out = new Outline();
  private readonly piece = new Piece();
  private settings = new Dashing();
  /** In pixels. */
  private period = 0;
  /** The place in the pattern: an interval, and how many pixels of it are left. */
  private index = 0;
  private left = 0;
  /** Whether a dash has begun in `out`, and not yet ended. */
  private isOpen = false;

  /** The result is overwritten by the next call. */
  dash(line: Outline, shortcuts: Shortcuts, settings: Dashing): Outline {
    const { out, piece } = this;
    const { pattern, scale } = settings;
    this.settings = settings;
    this.isOpen = false;
    out.clear();
    let period = 0;
    for (let i = 0; i < pattern.length; i++) period += pattern[i];
    this.period = period * scale;
    const phase = dashPhase(settings.offset, period) * scale;

    for (let contour = 0, shortcut = 0; contour < line.contourCount; contour++) {
      const start = line.startOf(contour);
      const end = line.ends[contour];
      const firstDash = out.contourCount;
      this.index = 0;
      this.left = pattern[0] * scale;
      if (phase < this.period - SLACK) this.left -= phase;
      this.catchUp();
      const startsOn = this.index % 2 === 0;
      let hasLength = false;
      for (let i = start + 1; i < end + line.closed[contour]; i++) {
        piece.read(line, i - 1, i < end ? i : start);
        if (piece.length > 0) {
          hasLength = true;
          this.addPiece(piece);
        }
        if (i < end && shortcut < shortcuts.count && shortcuts.points[shortcut] === i) {
          this.left -= shortcuts.savings[shortcut++];
          this.catchUp();
        }
      }
      if (!hasLength && startsOn) {
        out.addFrom(line, start);
        this.isOpen = true;
      }
      const endsOn = this.isOpen && line.closed[contour] === 1;
      if (startsOn && endsOn && this.beginsAt(firstDash, line, start)) this.joinEnds(firstDash);
      this.endDash();
    }
    return out;
  }

  private addPiece(piece: Piece): void {
    if (!piece.clip(this.settings.window)) {
      this.left -= piece.length;
      return this.catchUp();
    }
    if (piece.enters > 0) {
      this.left -= piece.enters;
      this.catchUp();
    }
    this.addSeenStretch(piece);
    if (piece.leaves < piece.length) {
      this.left -= piece.length - piece.leaves;
      this.catchUp();
    }
  }

  private addSeenStretch(piece: Piece): void {
    const { out } = this;
    const { enters, leaves } = piece;
    const span = leaves - enters;
    let wasOpen = this.isOpen;
    piece.from = enters;
    if (this.index % 2 === 0 && !this.isOpen) this.beginDash(piece);
    // Counted from the window's edge, so that short dashes still add up far along a line.
    let done = 0;
    while (done + this.left < span - SLACK) {
      done += this.left;
      const isAtStart = done <= SLACK;
      const place = isAtStart ? enters : enters + done;
      if (this.isOpen) {
        piece.to = Math.max(place, piece.from + DOT_LENGTH);
        if (!(isAtStart && wasOpen)) piece.addEnd(out);
        this.endDash();
        wasOpen = false;
      } else {
        piece.from = place;
        this.beginDash(piece);
      }
      this.left = this.nextInterval();
    }
    this.left -= span - done;
    piece.to = leaves;
    if (this.isOpen) piece.addEnd(out);
  }

  /** After a stretch with no dashes was taken off `left`, finds the interval that it ends in. */
  private catchUp(): void {
    this.endDash();
    if (this.left < -this.period) this.left %= this.period;
    // An interval that is used up is left behind, but a dot that falls just here is still to come.
    const { pattern } = this.settings;
    while (this.left < -SLACK || (this.left <= SLACK && this.isPassed(pattern[this.index])))
      this.left += this.nextInterval();
  }

  /** Whether the current interval, with nothing left of it, began before this place. */
  private isPassed(length: number): boolean {
    return length * this.settings.scale - this.left > SLACK;
  }

  /** Returns its length in pixels. */
  private nextInterval(): number {
    const { pattern, scale } = this.settings;
    this.index = (this.index + 1) % pattern.length;
    return pattern[this.index] * scale;
  }

  private beginDash(piece: Piece): void {
    piece.addStart(this.out);
    this.isOpen = true;
  }

  private endDash(): void {
    if (this.isOpen) this.out.endContour(false);
    this.isOpen = false;
  }

  private beginsAt(dash: number, line: Outline, point: number): boolean {
    const { points } = this.out;
    const first = this.out.startOf(dash);
    const isSameX = points[2 * first] === line.points[2 * point];
    return isSameX && points[2 * first + 1] === line.points[2 * point + 1];
  }

  /** A dash that runs through a closed contour's start has a join there, not two caps. */
  private joinEnds(firstDash: number): void {
    const { out } = this;
    if (firstDash === out.contourCount) {
      out.endContour(true);
      this.isOpen = false;
      return;
    }
    // The first dash moves to the end of the last, and everything else moves down.
    const start = out.startOf(firstDash);
    const end = out.ends[firstDash];
    for (let i = start; i < end; i++) out.addFrom(out, i);
    const { count } = out;
    out.count = start;
    for (let i = end; i < count; i++) out.addFrom(out, i);
    out.contourCount--;
    for (let contour = firstDash; contour < out.contourCount; contour++)
      out.ends[contour] = out.ends[contour + 1] - (end - start);
  }
}
