import { fail, text } from '../properties/checks.js';

/** A checked CSS list of font families. */
export interface Families {
  readonly source: string;
  readonly css: string;
  /** In lower case, those that a web font may provide. */
  readonly names: readonly string[];
}

const GENERIC =
  /^((ui-)?(serif|sans-serif|monospace|rounded)|system-ui|cursive|fantasy|math|emoji|fangsong)$/;
/** Safari and Chromium know these as the system's font only while they are not quoted. */
const VENDOR_KEYWORD = /^(-apple-system|blinkmacsystemfont)$/;
const FAMILY = /"[^"]*"|'[^']*'|[^,\s][^,]*/g;

let last: Families | null = null;

/** Quotes each name: a canvas silently keeps its last font when given one such as `Source Sans 3` bare. */
export function toFamilies(source: string, name = 'fontFamily'): Families {
  if (last?.source === source) return last;
  const listed = (text(name, source).match(FAMILY) ?? []).map((family) => family.trim());
  if (listed.length === 0) fail(name, source, 'a list of font families');
  const isKeyword = (family: string) =>
    [GENERIC, VENDOR_KEYWORD].some((kind) => kind.test(family.toLowerCase()));
  const css = listed.map((family) => (isKeyword(family) ? family : JSON.stringify(unquoted(family))));
  const names = listed.filter((family) => !isKeyword(family)).map(familyKey);
  return (last = { source, css: css.join(', '), names });
}

/** The form in which names are compared. */
export function familyKey(family: string): string {
  return unquoted(family).toLowerCase();
}

function unquoted(family: string): string {
  return family.replace(/^(["'])(.*)\1$/, '$2');
}
