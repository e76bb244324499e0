import type { AtlasSpy } from '../../shell/atlas-spy.js';
import { fillBox } from '../../toolkit/draw.js';
import type { Rect } from '../../toolkit/layout.js';
import { scrollArea } from '../../toolkit/scroll-area.js';
import { theme } from '../../toolkit/theme.js';
import type { Ui } from '../../toolkit/ui.js';

/** The atlas, one of its pixels to one of the screen's. */
export function atlasView(ui: Ui, rect: Rect, spy: AtlasSpy): void {
  const view = spy.view(ui.vg);
  fillBox(ui.vg, rect, 0, theme.sunken);
  if (!view) return;
  const { image, usedRows } = view;
  scrollArea(ui, rect, 'Atlas pixels', ({ content }) => {
    const [width, height] = [image.width / ui.dpr, image.height / ui.dpr];
    ui.vg.drawImage(image, ui.snap(content.x), ui.snap(content.y), width, height);
    return { width, height: usedRows / ui.dpr };
  });
  ui.describe('Atlas', rect, `${image.width} × ${image.height} pixels, of which ${usedRows} rows are used`);
}
