/** Shapes name their colors. A file gets the values below, and a page may give its own. */
export const COLORS = {
  paper: '#ffffff',
  ink: '#1b2028',
  muted: '#59626e',
  line: '#cfd5dc',
  density: '#98a2ae',
  accent: '#2576b4',
  tint: '#e3eefd',
  warm: '#c25700',
  lit: '#ffedc7',
  fault: '#b3261e',
  loose: '#0a7047',
  // Each is darker than the last, so that their order survives gray print and color blindness.
  shade0: '#9cc76c',
  shade1: '#5dbda4',
  shade2: '#2f9fbd',
  shade3: '#2576b4',
  shade4: '#2450a8',
  shade5: '#142a80',
} as const;

export type Color = keyof typeof COLORS;

export const SHADES = ['shade0', 'shade1', 'shade2', 'shade3', 'shade4', 'shade5'] as const;
