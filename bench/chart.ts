import { format } from './statistics.js';

const WIDTH = 760;
const ROW = 28;
const TOP = 56;
/** Where a ratio of 1 lies, and how far each doubling leads from there. */
const PARITY = 420;
const PER_DOUBLING = 56;
const TICKS = [0.5, 1, 2, 4, 8, 16, 32];
const COLORS = { faster: '#2f6fde', slower: '#d9622b', text: '#1f2937', faint: '#6b7280', rule: '#e5e7eb' };

const xOf = (ratio: number) =>
  Math.round(PARITY + PER_DOUBLING * Math.max(-1.4, Math.min(5.2, Math.log2(ratio))));

function text(x: number, y: number, anchor: string, content: string, color = COLORS.text): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${color}">${content}</text>`;
}

/** An SVG of bars that lead left or right from parity, on a logarithmic scale. */
export function chart(bars: readonly { title: string; ratio: number }[]): string {
  const bottom = TOP + bars.length * ROW;
  const ticks = TICKS.flatMap((ratio) => [
    `<path d="M${xOf(ratio) + 0.5} ${TOP - 6}V${bottom}" stroke="${ratio === 1 ? COLORS.faint : COLORS.rule}"/>`,
    text(xOf(ratio), bottom + 18, 'middle', `${ratio}×`, COLORS.faint),
  ]);
  const rows = bars.flatMap(({ title, ratio }, i) => {
    const [y, end] = [TOP + i * ROW, xOf(ratio)];
    const fill = ratio < 1 ? COLORS.slower : COLORS.faster;
    return [
      text(20, y + 16, 'start', title),
      `<rect x="${Math.min(PARITY, end)}" y="${y + 3}" width="${Math.max(1, Math.abs(end - PARITY))}" height="17" fill="${fill}"/>`,
      text(Math.max(PARITY, end) + 6, y + 16, 'start', `${format(Number(ratio.toPrecision(2)))}×`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 34}" font-family="system-ui, sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" rx="8" fill="white"/>',
    '<text x="20" y="30" font-size="15" font-weight="600">Speed of the canvas painter against the best peer on each row</text>',
    ...ticks,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
