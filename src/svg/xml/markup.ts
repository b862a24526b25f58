/** An element to be written. Attributes that are undefined are left out. */
export interface Markup {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly content: (Markup | string)[];
}

export type Attributes = Record<string, string | number | undefined>;

/** White space counts inside these, so they are written on one line. */
const INLINE = new Set(['text', 'tspan', 'textPath']);
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ESCAPES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function markup(tag: string, attributes: Attributes = {}, content: (Markup | string)[] = []): Markup {
  return { tag, attributes, content };
}

/** As short as it can be with twelve digits, which hides rounding errors. */
export function formatNumber(value: number): string {
  return Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(12)));
}

/** Characters that XML cannot hold at all become U+FFFD. */
function escape(text: string): string {
  return text
    .replace(NOT_XML, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

export function serialize(root: Markup): string {
  const parts: string[] = [];
  const write = ({ tag, attributes, content }: Markup, indent: string) => {
    let opening = `<${tag}`;
    for (const name in attributes) {
      const value = attributes[name];
      if (value === undefined) continue;
      opening += ` ${name}="${typeof value === 'number' ? formatNumber(value) : escape(value)}"`;
    }
    if (content.length === 0) return void parts.push(`${opening}/>`);
    parts.push(`${opening}>`);
    const inner = INLINE.has(tag) ? '' : `${indent} `;
    for (const child of content) {
      parts.push(inner);
      if (typeof child === 'string') parts.push(escape(child));
      else write(child, inner);
    }
    parts.push(`${inner && indent}</${tag}>`);
  };
  write(root, '\n');
  return `${parts.join('')}\n`;
}
