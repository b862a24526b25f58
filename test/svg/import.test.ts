import { gzipSync } from 'node:zlib';
import { ShapeEllipse, ShapeGroup, ShapeRect, V } from 'nixie-ui';
import { fromSVG, toSVG, type FromSVGOptions, type SVGSource } from 'nixie-ui/svg';
import { describe, expect, test, vi } from 'vitest';
import { Dice } from '../support/dice.js';
import { samples, svg } from './support/samples.js';

async function read(source: SVGSource, options?: FromSVGOptions) {
  const warnings: string[] = [];
  const drawing = await fromSVG(source, { ...options, onWarning: (message) => warnings.push(message) });
  return { drawing, warnings, leaves: drawing.findAll((shape) => shape.kind !== 'group') };
}

describe('shapes', () => {
  test('are ordinary ones, with their ids and names', async () => {
    const { drawing, warnings } = await read(
      svg(`<g id="layer" display="none"><title>Sky</title><rect id="r" x="1" y="2" width="3" height="4" rx="1" fill="red"/></g>
        <circle id="c" cx="5" cy="6" r="7" fill="#00f" fill-opacity=".5"/><polyline id="p" points="0 0 9 9"/>
        <text id="t" y="20">Hello,
          <tspan font-weight="bold">you</tspan></text>`),
    );
    expect(warnings).toEqual([]);
    expect(drawing.children.map(({ id }) => id)).toEqual(['layer', 'c', 'p', 't']);
    expect(drawing.find('layer')).toMatchObject({ name: 'Sky', visible: false });
    expect(drawing.find('r')).toBeInstanceOf(ShapeRect);
    expect(drawing.find('r')).toMatchObject({ x: 1, y: 2, width: 3, height: 4, radius: 1, fill: 'red' });
    expect(drawing.find('c')).toBeInstanceOf(ShapeEllipse);
    expect(drawing.find('c')).toMatchObject({ x: 5, y: 6, radiusX: 7, fill: 'rgba(0, 0, 255, 0.5)' });
    expect(drawing.find('p')).toMatchObject({ points: [V(0, 0), V(9, 9)], open: true });
    expect(drawing.find('t')).toMatchObject({
      text: 'Hello, you',
      spans: [{ fontWeight: 400 }, { fontWeight: 700 }],
    });
  });

  test.each([
    ['width="1in" height="36pt" viewBox="5 5 1 1"', 96, 48],
    ['viewBox="5 5 40 30"', 40, 30],
    ['width="100%" height="60" viewBox="0 0 40 30"', 80, 60],
    ['', 25, 12],
  ])('of a root with %s lie in a panel of %d by %d', async (attributes, width, height) => {
    const drawing = await fromSVG(svg('<rect x="5" y="2" width="20" height="10"/>', attributes));
    expect(drawing).toBeInstanceOf(ShapeGroup);
    expect(drawing).toMatchObject({ x: 0, y: 0, scaleX: 1, bounds: { min: V(0, 0), max: V(width, height) } });
  });

  test('keep their id from the copies of them', async () => {
    const { drawing, leaves } = await read(
      svg('<use href="#a" x="9"/><rect id="a" width="1" height="1"/><use id="b" href="#a"/>'),
    );
    expect(leaves.map(({ id }) => id)).toEqual([null, 'a', 'b']);
    expect(drawing.find('a')!.x).toBe(0);
  });

  test('take the rules that name what is around them', async () => {
    const box = '<rect width="9" height="9"/>';
    const { leaves } = await read(
      svg(`<style>.a > rect { fill: red } .b + g rect { fill: blue } #c g + * { fill: lime }</style>
        <g class="b a">${box}<g>${box}</g></g><g>${box}</g><g id="c"><g><g/>${box}</g></g>`),
    );
    expect(leaves).toMatchObject(['red', 'black', 'blue', 'lime'].map((fill) => ({ fill })));
  });

  test('share a clip', async () => {
    const line = '<path d="M0 0 9 9" clip-path="url(#c)"/>';
    const { leaves } = await read(
      svg(`<clipPath id="c"><rect width="5" height="5"/></clipPath>${line}${line}`),
    );
    expect(leaves[0].clip).toBeInstanceOf(ShapeRect);
    expect(leaves[1].clip).toBe(leaves[0].clip);
  });
});

describe('a file reads like a clean one with', () => {
  const body = '\n<rect id="é" width="5" height="5"/>\n<text y="9">Größe\n5 €</text>\n';
  const clean = svg(body);
  const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${clean}`;
  const windows1252 = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1');
  test.each<[string, SVGSource]>([
    ['a byte-order mark', Buffer.from(`\ufeff${declared('UTF-8')}`)],
    ['a byte-order mark in text', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['big-endian UTF-16 and no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['a declared legacy encoding', windows1252(declared('windows-1252'))],
    ['an undeclared one', windows1252(clean)],
    ['a declaration that is out of date', Buffer.from(declared('UTF-16'))],
    ['a stray byte', Buffer.concat([Buffer.from(clean), Buffer.from('<!-- \xe9 -->', 'latin1')])],
    ['CRLF', declared('UTF-8').replaceAll('\n', '\r\n')],
    ['a blank line first', `\n  ${declared('UTF-8')}`],
    ['a version that XML does not have', `<?xml version="1"?>${clean}`],
    ['gzip, in a Blob', new Blob([gzipSync(clean)])],
    ['an ArrayBuffer', new TextEncoder().encode(clean).buffer],
    ['no namespace', `<svg width="100" height="100">${body}</svg>`],
    ['a prefix', clean.replace(/<(\/?)/g, '<$1s:').replace('xmlns=', 'xmlns:s=')],
    [
      "an editor's elements",
      svg(`<e:view xmlns:e="urn:editor" e:zoom="2"><rect width="9" height="9"/></e:view>${body}`),
    ],
    [
      'entities',
      `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY n '5'><!ENTITY euro "&#x20ac;">
        <!ENTITY box "<rect id='é' width='&n;' height='&n;'/>">]>
        <svg xmlns="&ns;" width="100" height="100">&box;<text y="9">Größe &n; &euro;</text></svg>`,
    ],
  ])('%s', async (_, source) => {
    expect(await toSVG(await fromSVG(source))).toBe(await toSVG(await fromSVG(clean)));
  });
});

describe('what cannot be kept', () => {
  test('is named once, and the rest imports', async () => {
    const { leaves, warnings } = await read(
      svg(`<style>@font-face { font-family: A }</style><script>throw 1</script><foreignObject/><foreignObject/>
        <rect id="a" width="9" height="9" fill="url(#gone)"><animate/></rect><use id="u" href="#u"/>
        <path id="b" d="M0 0H1e9" stroke="red" stroke-dasharray="1"/><path id="c" d="M0 0H9V9X"/>`),
    );
    expect(leaves.map(({ id }) => id)).toEqual(['a', 'c']);
    const names = [
      '<script>',
      '<animate>',
      '@font-face',
      '<foreignObject>',
      '#gone',
      'id="u"',
      'id="b"',
      'id="c"',
    ];
    expect(warnings).toEqual(names.map((name) => expect.stringContaining(name)));
  });

  test.each([
    ['font-stretch', '<text font-stretch="condensed">a</text>'],
    ['stroke-dasharray', '<text stroke="red" stroke-dasharray="2">a</text>'],
    ['unicode-bidi', '<text><tspan unicode-bidi="bidi-override">a</tspan></text>'],
    ['text-shadow', '<text style="text-shadow:1px 1px red,2px 2px blue">a</text>'],
    ['rotate', '<text rotate="9"><textPath path="M0 0H50">a</textPath></text>'],
  ])('includes %s on text, whose letters are kept', async (name, content) => {
    const { leaves, warnings } = await read(svg(content));
    expect(leaves).toMatchObject([{ text: 'a' }]);
    expect(warnings).toEqual([expect.stringContaining(name)]);
  });

  test('includes links, unless the caller resolves them', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('Nothing may be fetched.'));
    const file = `<!DOCTYPE svg [<!ENTITY other SYSTEM "notes.txt">]>${svg('<use href="art/icons.svg#dot"/><text>&other;</text>')}`;
    const alone = await read(file);
    expect(alone.leaves).toEqual([]);
    expect(alone.warnings).toEqual([
      expect.stringContaining('&other;'),
      expect.stringContaining('art/icons.svg'),
    ]);

    const files: Record<string, string> = {
      'art/icons.svg': svg('<style>g { fill: red }</style><g id="dot"><use href="./more.svg#c"/></g>'),
      'art/more.svg': svg('<circle id="c" r="4"/>'),
    };
    expect((await read(file, { resolve: (url) => files[url] })).leaves).toMatchObject([
      { radiusX: 4, fill: 'red' },
    ]);
    expect(fetch).not.toHaveBeenCalled();
    fetch.mockRestore();
  });
});

describe('a file is refused', () => {
  const levels = (make: (level: number) => string) =>
    Array.from({ length: 10 }, (_, i) => make(i + 1)).join('');
  test.each<[string, unknown, RegExp]>([
    ['that is malformed', '\r\n<?xml version="1.0"?>\r\n<svg>\r\n  <g></svg>', /line 4, column 6/],
    ['that is empty', '', /empty/],
    ['that is a page', '<html/>', /not an SVG file.*<html>/],
    ['that is no file', 12, /text, a Blob or bytes/],
    ['whose gzip is cut off', gzipSync(svg('')).subarray(0, 30), /gzipped/],
    ['in an unknown encoding', Buffer.from('<?xml version="1.0" encoding="x-9"?><svg/>'), /x-9/],
    ['that is too large', new Uint8Array(2 ** 27 + 1), /134,217,728 bytes/],
    ['that is too deep', svg('<g>'.repeat(200) + '</g>'.repeat(200)), /200 levels/],
    ['that is far too deep', svg('<g>'.repeat(50_000) + '</g>'.repeat(50_000)), /200 levels/],
    [
      'whose entities multiply',
      `<!DOCTYPE svg [<!ENTITY e0 "ha">${levels((i) => `<!ENTITY e${i} "${`&e${i - 1};`.repeat(10)}">`)}]><svg>&e10;</svg>`,
      /entities expand past/,
    ],
    [
      'whose entity contains itself',
      '<!DOCTYPE svg [<!ENTITY a "&a;">]><svg>&a;</svg>',
      /&a; contains itself/,
    ],
    [
      'whose copies multiply',
      svg(
        `<defs><g id="g0"/>${levels((i) => `<g id="g${i}">${`<use href="#g${i - 1}"/>`.repeat(10)}</g>`)}</defs><use href="#g10"/>`,
      ),
      /<use>\) expand past the limit of 100,\d+ elements/,
    ],
    [
      'whose variables multiply',
      svg(
        `<g style="--v0:red;${levels((i) => `--v${i}:${`var(--v${i - 1})`.repeat(10)};`)}fill:var(--v10)"/>`,
      ),
      /variables expand past/,
    ],
  ])('%s', async (_, source, message) => {
    await expect(fromSVG(source as SVGSource)).rejects.toThrow(message);
  });
});

test('damaged files give shapes that can be measured and written, or a clear error', async () => {
  const dice = new Dice(15);
  const junk = [
    '',
    '0',
    '-1',
    '1e38',
    '1e-38',
    '50%',
    'none',
    'inherit',
    'url(#p)',
    '#m',
    '(',
    ' ',
    'constructor',
    '__proto__',
  ];
  const mutations: ((text: string) => string)[] = [
    (text) => text.replace(/-?[\d.]+/g, (number) => (dice.chance(0.08) ? dice.pick(junk) : number)),
    (text) => text.replace(/="[^"]*"/g, (value) => (dice.chance(0.15) ? `="${dice.pick(junk)}"` : value)),
    (text) => text.replace(/ [\w:-]+="[^"]*"/g, (attribute) => (dice.chance(0.15) ? '' : attribute)),
    (text) =>
      text.replace(/\/>/g, (end) => (dice.chance(0.2) ? end + dice.pick(Object.values(samples)) : end)),
    (text) =>
      text.replace(/[^]/g, (character) => (dice.chance(0.002) ? dice.pick([...'<>&"/\0']) : character)),
  ];
  let imported = 0;
  for (let round = 0; round < 300; round++) {
    const file = svg(dice.pick(mutations)(dice.pick(mutations)(dice.pick(Object.values(samples)))));
    const result = await read(file).catch((error: Error) => {
      expect(error.message, file).toMatch(/^The SVG is (refused|not well-formed XML.*line \d+, column \d+)/);
    });
    if (!result) continue;
    imported++;
    expect(result.warnings.join(), file).not.toMatch(/Cannot read|is not a function|not iterable|call stack/);
    expect(await toSVG(result.drawing), file).not.toMatch(/="[^"]*(NaN|Infinity)/);
  }
  expect(imported).toBeGreaterThan(200);
});
