import coarseUrl from 'world-atlas/countries-110m.json?url';
import type { Page } from '../../shell/page.js';
import { CARD_GAP } from '../../shell/panels.js';
import { inset, type Rect, splitLeft, splitTop } from '../../toolkit/layout.js';
import { StreamChart } from './stream-chart.js';
import { WorldMap } from './world-map.js';
import { loadCountries } from './world.js';

export async function createPage(): Promise<Page> {
  const map = new WorldMap(await loadCountries(coarseUrl));
  const chart = new StreamChart();
  return {
    draw(ui, rect) {
      const [first, second] = divide(inset(rect, CARD_GAP));
      map.draw(ui, first);
      chart.draw(ui, second);
    },
  };
}

/** The chart goes below the map, or beside it on a screen too low for that. */
function divide(rect: Rect): [Rect, Rect] {
  const { width, height } = rect;
  if (height < 360 && width > 600) return splitLeft(rect, Math.round(width * 0.6), CARD_GAP);
  return splitTop(rect, Math.round(height * (width < height ? 0.6 : 0.71)), CARD_GAP);
}
