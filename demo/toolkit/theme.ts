/** Colours are CSS strings, which attovg takes wherever it takes a colour. Lengths are in CSS pixels. */
export const theme = {
  background: '#0f1117',
  surface: '#191c26',
  raised: '#292e3d',
  sunken: '#0e1016',
  line: '#ffffff14',
  strongLine: '#ffffff30',
  hover: '#ffffff12',
  text: '#eef0f6',
  muted: '#98a0b5',
  accent: '#ffb454',
  accentWash: '#ffb45426',
  selection: '#ffb45450',
  onAccent: '#20150a',
  teal: '#4fd6be',
  sky: '#62b6ff',
  violet: '#a892ff',
  rose: '#ff6f91',

  /** The names of fonts that the application loads. */
  font: 'sans',
  boldFont: 'bold',
  codeFont: 'mono',
  fontSize: 13,

  radius: 8,
  panelRadius: 14,
  padding: 16,
  gap: 10,
  controlHeight: 32,
} as const;
