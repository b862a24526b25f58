import { LinearGradient, ShapeEllipse, ShapePath, ShapeText, V, type Shape } from 'nixie-ui';
import { fontFamily, palette } from '../../palette.js';

const ABOUT =
  'A Nixie tube holds ten wire digits, one behind another, in a little neon. The one that is given a current ' +
  'glows orange, and the other nine stay dark.';

const body = { x: 20, width: 268, fontFamily, fontSize: 15, fill: palette.text };

export function text(): Shape[] {
  const fill = new LinearGradient({ to: V(230, 0), stops: [palette.amber, palette.coral, palette.violet] });
  return [
    new ShapeText({ ...body, y: 38, text: 'Cold cathode', fontSize: 38, fontWeight: 600, fill }),
    new ShapeText({ ...body, y: 92, text: ABOUT, lineHeight: 1.45, maxLines: 3 }),
    new ShapeText({
      ...body,
      y: 174,
      text: 'Centred, underlined',
      align: 'center',
      underline: true,
      fill: palette.sky,
    }),
    new ShapeText({ ...body, y: 208, text: 'יש 10 ספרות בכל Nixie אחד.', fill: palette.teal }),
  ];
}

export function spans(): Shape[] {
  const heading = {
    ...body,
    y: 40,
    height: 60,
    verticalAlign: 'middle',
    fontSize: 46,
    fontWeight: 600,
  } as const;
  const glow = { color: palette.coral, blur: 18 };
  const paragraph = new ShapeText({ ...body, y: 106, align: 'justify', lineHeight: 1.4 });
  paragraph.spans = [
    { text: 'A digit strikes at ' },
    { text: '170 V', fontSize: 24, fontWeight: 600, fill: palette.amber },
    { text: ' and draws ' },
    { text: 'twenty', strikethrough: true, fill: palette.muted },
    { text: ' two milliamps, over about 3\u00a0cm' },
    { text: '2', fontSize: 10, baselineShift: 6 },
    { text: ' of ' },
    { text: 'glowing wire', underline: true, fill: palette.sky },
    { text: '. With a trace of mercury it lasts for ' },
    { text: 'DECADES', fontSize: 13, letterSpacing: 3, fontWeight: 600, fill: palette.teal },
  ];
  return [
    new ShapeText({ ...heading, text: 'Neon', fill: palette.amber, shadow: glow }),
    new ShapeText({
      ...heading,
      text: 'glow',
      align: 'end',
      fill: 'transparent',
      stroke: palette.violet,
      thickness: 1.5,
    }),
    paragraph,
  ];
}

export function textOnPaths(): Shape[] {
  const style = { fontFamily, fontWeight: 600, fill: palette.text };
  const ring = new ShapeEllipse({ x: 154, y: 108, radiusX: 42, radiusY: 42 });
  const wave = new ShapePath({ data: 'M20 196C70 168 110 208 154 216S246 214 288 180', open: true });
  const fill = new LinearGradient({
    from: V(20, 0),
    to: V(288, 0),
    stops: [palette.teal, palette.sky, palette.violet],
  });
  return [
    new ShapeText({
      ...style,
      path: ring,
      pathOffset: 132,
      text: 'COLD CATHODE • SINCE 1955 •',
      fontSize: 13,
      letterSpacing: 2.3,
    }),
    new ShapeText({
      ...style,
      x: 124,
      y: 78,
      width: 60,
      height: 60,
      text: '8',
      fontSize: 48,
      align: 'center',
      verticalAlign: 'middle',
      fill: palette.amber,
    }),
    new ShapeText({
      ...style,
      path: wave,
      text: 'Letters follow any curve',
      fontSize: 21,
      align: 'center',
      fill,
    }),
    wave.set({ y: 8, thickness: 1.5, stroke: palette.line }),
  ];
}
