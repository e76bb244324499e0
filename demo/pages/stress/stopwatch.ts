/** The first frames of a trial compile shaders, grow buffers, and wait for the trial before. */
const WARM_UP_FRAMES = 3;
const READING_MS = 700;

/** Keeps the latest mean time between frames for each trial. */
export class Stopwatch {
  readonly #readings = new Map<string, number>();
  #lap: { trial: string; frames: number; start: number } | undefined;

  constructor() {
    document.addEventListener('visibilitychange', () => this.pause());
  }

  /** Call once a frame. */
  tick(trial: string): void {
    const now = performance.now();
    if (this.#lap?.trial !== trial) this.#lap = { trial, frames: -WARM_UP_FRAMES, start: now };
    const lap = this.#lap;
    if (++lap.frames <= 0) lap.start = now;
    if (now - lap.start < READING_MS) return;
    this.#readings.set(trial, (now - lap.start) / lap.frames);
    this.#lap = { trial, frames: 0, start: now };
  }

  pause(): void {
    this.#lap = undefined;
  }

  /** In milliseconds. */
  reading(trial: string): number | undefined {
    return this.#readings.get(trial);
  }
}
