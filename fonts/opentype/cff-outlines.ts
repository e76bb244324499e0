import type { OutlineSink } from '../../src/text/font-provider.js';
import type { Tables } from '../file/tables.js';
import { GlyphSource } from './glyph-source.js';
import type { Outlines } from './outlines.js';

/** The cubic outlines of a CFF or CFF2 font. */
export class CffOutlines implements Outlines {
  readonly #source: GlyphSource;
  readonly #axisValues: Record<string, number> | undefined;

  constructor(tables: Tables, axisValues: Record<string, number>) {
    this.#source = new GlyphSource(tables);
    this.#axisValues = tables.has('CFF2') && tables.has('fvar') ? axisValues : undefined;
  }

  trace(index: number, scale: number, sink: OutlineSink): void {
    const glyph = this.#source.get(index);
    const { commands } = (this.#axisValues && glyph.getBlendPath?.(this.#axisValues)) ?? glyph.path;
    // A charstring that runs out of operands gives NaN, which spreads to every later point.
    if (commands.some((command) => command.type !== 'Z' && !Number.isFinite(command.x + command.y))) throw new Error('a damaged charstring');
    let isOpen = false;
    for (const command of commands) {
      if (command.type === 'M' || command.type === 'Z') {
        if (isOpen) sink.closePath();
        isOpen = command.type === 'M';
      }
      if (!isOpen || command.type === 'Z') continue;
      const x = command.x * scale;
      const y = -command.y * scale;
      if (command.type === 'C') sink.bezierTo(command.x1 * scale, -command.y1 * scale, command.x2 * scale, -command.y2 * scale, x, y);
      else if (command.type === 'L') sink.lineTo(x, y);
      else sink.moveTo(x, y);
    }
    if (isOpen) sink.closePath();
  }
}
