import { Context, rgba } from 'attovg/core';

export default function scene(vg: unknown): void {
  if (vg instanceof Context) vg.clear(rgba(255, 192, 0, 255));
}
