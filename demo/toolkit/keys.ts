import type { Point } from './layout.js';
import type { Widget } from './ui.js';

/** How many steps the arrow keys asked for, rightwards and downwards. */
export function arrowSteps({ events }: Widget): Point {
  const count = (key: string): number => events.keys.filter((pressed) => pressed === key).length;
  return { x: count('ArrowRight') - count('ArrowLeft'), y: count('ArrowDown') - count('ArrowUp') };
}

/** How far a widget was moved, by a drag or by the arrow keys. */
export function movement(widget: Widget, keyStep = 10): Point {
  const { drag } = widget.events;
  const steps = arrowSteps(widget);
  return { x: drag.x + steps.x * keyStep, y: drag.y + steps.y * keyStep };
}
