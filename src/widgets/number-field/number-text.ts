// Numbers as people write them.

const MOST_CHARACTERS = 400;
/** Whole digits that are grouped by thousands, or as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:_\d{2,3})*_\d{3}$/;

const formats = new Map<string, Intl.NumberFormat>();

function formatFor(locale: string | undefined, decimals: number): Intl.NumberFormat {
  const key = `${locale} ${decimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: decimals });
  formats.set(key, format);
  return format;
}

/** With no more than `decimals` of them, and no grouping, which would be in the way of an edit. */
export function writeNumber(value: number, locale: string | undefined, decimals: number): string {
  const format = formatFor(locale, Math.min(decimals, 20));
  // What rounds to zero has no sign.
  return format.format(format.format(Math.abs(value)) === format.format(0) ? 0 : value);
}

/** Unicode keeps the digits of each script in a run from 0 to 9, and one run may follow another. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** The number that a text gives, or null. It may end in `unit`. */
export function readNumber(typed: string, locale: string | undefined, unit = ''): number | null {
  if (typed.length > MOST_CHARACTERS) return null;
  // A superscript would turn into a digit, and 2³ into 23.
  const plain = (text: string) =>
    text
      .replace(/[^\p{No}]+/gu, (run) => run.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .trim()
      .toLowerCase();
  let text = plain(typed);
  const suffix = plain(unit);
  if (suffix && text.endsWith(suffix)) text = text.slice(0, -suffix.length);
  text = text
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[\u2212\u2010-\u2014]/g, '-')
    .trim();
  const [, sign = '', digits, exponent = ''] =
    /^([+-])?\s*([\d.,'’\s\u066b\u066c]+?)(e[+-]?\d+)?$/.exec(text) ?? [];
  const spelled = digits && withPoint(digits, locale);
  const value = spelled ? Number(sign + spelled + exponent) : NaN;
  return Number.isFinite(value) ? value + 0 : null;
}

/**
 * Digits with no grouping and a point for the decimals. The locale decides only what could be either, as "1.500"
 * could. So the point of a numeric keypad works in any, and "1,5" is never fifteen.
 */
function withPoint(digits: string, locale: string | undefined): string | null {
  const usesComma = formatFor(locale, 1).format(0.5).includes(',');
  const marked = digits.replace(/\s+|['’\u066c]/g, '_');
  const readWith = (decimal: string, group: string) => {
    const [whole, fraction = '', ...more] = marked
      .replace('\u066b', decimal)
      .replaceAll(group, '_')
      .split(decimal);
    const isWhole = /^\d*$/.test(whole) || GROUPED.test(whole);
    return isWhole && /^\d*$/.test(fraction) && more.length === 0
      ? `${whole.replaceAll('_', '')}.${fraction}`
      : null;
  };
  const [own, other] = usesComma ? ',.' : '.,';
  return readWith(own, other) ?? readWith(other, own);
}
