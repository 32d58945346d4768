/** One look for every picture. It is dark, since a picture cannot follow the chat's theme and a white one glares. */
export const COLOURS = {
  ground: '#0d1b23',
  groundGlow: '#123a44',
  panel: '#ffffff0f',
  empty: '#ffffff17',
  ink: '#f1f6f8',
  quiet: '#9fb4bf',
  accent: '#4fd1be',
  gold: '#fbbf57',
  blue: '#7aa7f7',
  /** From a little activity to the most. */
  heat: ['#1d5d5c', '#25877e', '#38b3a3', '#7cf0dc'],
} as const

/** In pixels. A phone shows a picture at about a third of its size, so no text is smaller than `small`. */
export const SIZES = {
  width: 1080,
  margin: 44,
  gap: 22,
  padding: 30,
  radius: 30,
  title: 64,
  figure: 66,
  heading: 34,
  body: 31,
  small: 28,
} as const
