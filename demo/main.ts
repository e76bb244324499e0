import { openScreen } from './shell/screen.js';
import { runShell } from './shell/shell.js';

const notice = document.querySelector<HTMLElement>('#notice')!;
try {
  runShell(await openScreen(document.querySelector<HTMLCanvasElement>('#screen')!));
  notice.remove();
} catch (error) {
  notice.textContent = `The demo could not start. ${String(error)}`;
}
