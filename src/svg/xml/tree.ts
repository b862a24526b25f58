import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { checkDepth } from '../limits.js';
import { Entities } from './entities.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export interface SvgElement {
  /** Without its prefix. An element of another namespace has its namespace in front, so that it matches no tag. */
  readonly tag: string;
  /** `xlink:href` is here as `href`. */
  readonly attributes: Partial<Record<string, string>>;
  readonly parent: SvgElement | null;
  readonly previous: SvgElement | null;
  readonly children: SvgElement[];
  /** The children, and the text between them. */
  readonly content: (SvgElement | string)[];
  readonly file: SvgFile;
}

export interface SvgFile {
  /** Where it came from. Empty for the file that was handed in. */
  readonly url: string;
  /** In the order of the file, so the first is the root. */
  readonly elements: SvgElement[];
  readonly ids: Map<string, SvgElement>;
}

type Namespaces = (prefix: string) => string | undefined;

/** Brackets the name of an entity that holds markup. XML allows this character nowhere. */
const ENTITY_MARK = '\uffff';

/** Reads the text of an SVG file. Throws a SyntaxError that gives the line and column of a fault. */
export function parseFile(text: string, url: string, warn: (message: string) => void): SvgFile {
  if (!text.trim()) throw new SyntaxError('The SVG is empty.');
  const file: SvgFile = { url, elements: [], ids: new Map() };
  const entities = new Entities(text, warn);
  const markup: string[] = [];

  // The parser takes what an entity stands for as plain text, so markup is set aside and parsed in its turn.
  const resolveEntity = (reference: string) => {
    const xml = entities.expand(reference.slice(1, -1));
    if (xml?.includes('<')) return `${ENTITY_MARK}${markup.push(xml) - 1}${ENTITY_MARK}`;
    return xml?.includes('&') ? parse(`<entity>${xml}</entity>`).text : xml;
  };

  const addContent = (source: XmlElement, parent: SvgElement, namespaces: Namespaces, depth: number) => {
    for (const node of source.children) {
      if (node instanceof XmlElement) addElement(node, parent, namespaces, depth + 1);
      if (!(node instanceof XmlText)) continue;
      node.text.split(ENTITY_MARK).forEach((part, i) => {
        if (i % 2 === 0) parent.content.push(part);
        else addContent(parse(`<entity>${markup[Number(part)]}</entity>`), parent, namespaces, depth);
      });
    }
  };

  const addElement = (source: XmlElement, parent: SvgElement | null, outer: Namespaces, depth: number) => {
    checkDepth(depth);
    const { attributes } = source;
    const namespaces = readNamespaces(attributes, outer);
    const element: SvgElement = {
      tag: tagOf(source.name, namespaces),
      attributes,
      parent,
      previous: parent?.children.at(-1) ?? null,
      children: [],
      content: [],
      file,
    };
    parent?.children.push(element);
    parent?.content.push(element);
    file.elements.push(element);
    if (attributes.id && !file.ids.has(attributes.id)) file.ids.set(attributes.id, element);
    addContent(source, element, namespaces, depth);
  };

  const root = parse(blankDeclaration(text), resolveEntity);
  // SVG that was cut out of a web page declares no namespaces.
  addElement(root, null, (prefix) => (prefix === 'xlink' ? XLINK_NAMESPACE : undefined), 1);
  if (file.elements[0].tag !== 'svg') {
    throw new SyntaxError(`This is not an SVG file: its root is <${root.name}>, not SVG's <svg>.`);
  }
  return file;
}

function parse(xml: string, resolveUndefinedEntity?: (reference: string) => string | undefined): XmlElement {
  try {
    return parseXml(xml, { resolveUndefinedEntity }).root as XmlElement;
  } catch (cause) {
    // The parser recurses, and so runs out of stack far past the limit of depth.
    if (/call stack|recursion/.test(String(cause)) && !(cause instanceof XmlError)) checkDepth(Infinity);
    if (!(cause instanceof XmlError)) throw cause;
    const place = xml.startsWith('<entity>') ? ', in an entity' : '';
    throw new SyntaxError(`The SVG is not well-formed XML${place}: ${cause.message.trimEnd()}`, { cause });
  }
}

/**
 * Once the text is decoded its declaration tells nothing, and files have it after a blank line or with a wrong version.
 * Blanks in its place keep the lines and columns of what follows.
 */
function blankDeclaration(xml: string): string {
  return xml.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ' '));
}

/** Returns the namespaces in force inside an element, and gives its link the name `href`. */
function readNamespaces(attributes: Record<string, string>, outer: Namespaces): Namespaces {
  let namespaces = outer;
  let link: string | undefined;
  for (const name in attributes) {
    if (name.endsWith(':href')) link = name;
    if (namespaces === outer && name.startsWith('xmlns')) {
      namespaces = (prefix) => attributes[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? outer(prefix);
    }
  }
  if (link && namespaces(link.slice(0, -':href'.length)) === XLINK_NAMESPACE)
    attributes.href ??= attributes[link];
  return namespaces;
}

function tagOf(name: string, namespaces: Namespaces): string {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, Math.max(colon, 0));
  const namespace = namespaces(prefix) || prefix || SVG_NAMESPACE;
  return namespace === SVG_NAMESPACE ? name.slice(colon + 1) : `${namespace} ${name}`;
}

export function textOf({ content }: SvgElement): string {
  return content.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}
