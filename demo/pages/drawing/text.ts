import { LinearGradient, ShapeText, V, type Shape } from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';

const ABOUT =
  'A Nixie tube holds ten wire digits, one behind another, in a little neon. The one that is given a current ' +
  'glows orange, and the other nine stay dark.';

export function text(): Shape[] {
  const style = { x: 20, width: 268, fontFamily, fontSize: 15, fill: palette.text };
  const fill = new LinearGradient({ to: V(230, 0), stops: [palette.amber, palette.coral, palette.violet] });
  return [
    new ShapeText({ ...style, y: 38, text: 'Cold cathode', fontSize: 38, fontWeight: 600, fill }),
    new ShapeText({ ...style, y: 92, text: ABOUT, lineHeight: 1.45, maxLines: 3 }),
    new ShapeText({
      ...style,
      y: 174,
      text: 'Centred, underlined',
      align: 'center',
      underline: true,
      fill: palette.sky,
    }),
    new ShapeText({ ...style, y: 208, text: 'יש 10 ספרות בכל Nixie אחד.', fill: palette.teal }),
  ];
}
