import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decode, encode } from 'fast-png';
import type { Picture } from './compare.js';

export function writePng(file: string, { width, height, data }: Picture): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, encode({ width, height, data }, { zlib: { level: 9 } }));
}

export function readPng(file: string): Picture {
  const { width, height, data, channels, depth } = decode(readFileSync(file), { checkCrc: true });
  if (channels !== 4 || depth !== 8) throw new Error('it is not 8-bit RGBA');
  return { width, height, data: data as Uint8Array };
}
