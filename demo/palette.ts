/** The gallery's colours, for pages to draw with. */
export const palette = {
  night: '#11141c',
  panel: '#1a1f2b',
  line: '#2b3242',
  text: '#e8ebf2',
  muted: '#9aa3b8',
  amber: '#ffa347',
  coral: '#ff6f7d',
  violet: '#a98bff',
  sky: '#55b9ff',
  teal: '#35d0ba',
  lime: '#b3e05f',
};

export const accents = [
  palette.amber,
  palette.teal,
  palette.violet,
  palette.sky,
  palette.coral,
  palette.lime,
];

/** Loaded in weights 400 and 600 before a page runs. */
export const fontFamily = 'Inter';
