// The package's main file would bring its encoder along.
declare module 'jpeg-js/lib/decoder.js' {
  export default function decode(
    file: Uint8Array,
    options: { useTArray: true; maxResolutionInMP: number; maxMemoryUsageInMB: number },
  ): { width: number; height: number; data: Uint8Array; exifBuffer?: Uint8Array };
}
