import coarseUrl from 'world-atlas/countries-110m.json?url';
import type { Page } from '../../shell/page.js';
import { CARD_GAP } from '../../shell/panels.js';
import { clamp, inset, splitTop } from '../../toolkit/layout.js';
import { StreamChart } from './stream-chart.js';
import { WorldMap } from './world-map.js';
import { loadCountries } from './world.js';

export async function createPage(): Promise<Page> {
  const map = new WorldMap(await loadCountries(coarseUrl));
  const chart = new StreamChart();
  return {
    draw(ui, rect) {
      const inner = inset(rect, CARD_GAP);
      const chartHeight = clamp(Math.round(inner.height * (inner.width < inner.height ? 0.4 : 0.27)), 110, 280);
      const [top, bottom] = splitTop(inner, Math.max(0, inner.height - chartHeight - CARD_GAP), CARD_GAP);
      map.draw(ui, top);
      chart.draw(ui, bottom);
    },
  };
}
