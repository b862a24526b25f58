/** A file of 100 by 100 around some markup. */
export function svg(content: string, attributes = 'width="100" height="100"'): string {
  const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return `<svg ${namespaces} ${attributes}>${content}</svg>`;
}

/** Red, green, blue and yellow, in 2 by 2 pixels. */
export const PNG =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAFElEQVR4nGP4z8DAAMIM////ZwAAHu8E/KPItPcAAAAASUVORK5CYII=';

const stops =
  '<stop stop-color="crimson"/><stop offset="60%" stop-color="gold" stop-opacity=".5"/><stop offset="1"/>';
const star = 'M50 8 75 88 10 38H90L25 88z';
const filtered = (primitives: string, attributes = '') =>
  `<filter id="f" ${attributes}>${primitives}</filter><rect x="25" y="25" width="40" height="40" fill="teal" filter="url(#f)"/>`;
const SRGB = 'color-interpolation-filters="sRGB" x="-50%" y="-50%" width="200%" height="200%"';

/** A file for each feature, which imports into shapes alone. */
export const samples: Record<string, string> = {
  'basic shapes and units': `<rect x="2mm" y="5%" width="3em" height="0.3in" rx="15" ry="5" fill="navy"/>
    <circle cx="75" cy="20" r="calc(10% + 5px)"/><ellipse cx="25" cy="60" rx="20" ry="9" fill="none" stroke="red" stroke-width="4"/>
    <line x1="50" y1="50" x2="95" y2="60" stroke="green" stroke-width="6" stroke-dasharray="9 3" stroke-dashoffset="4"/>
    <polyline points="5,95 20,75 35,95 50" fill="gold" stroke="black"/><polygon points="60,95 75,70 90,95"/>`,
  'path data with a fault':
    '<path d="M10 10h80v40a9 9 0 0110 9L30 90 5" fill="teal" stroke="black" stroke-width="3"/>',
  transforms: `<g transform="translate(50,10) skewX(20)rotate(30 5 5)"><rect width="30" height="20"/></g>
    <rect x="15" y="55" width="30" height="30" fill="red" style="transform:rotate(.1turn) translate(20%);transform-box:fill-box;transform-origin:center"/>`,
  'viewports and copies': `<symbol id="s" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><circle cx="5" cy="5" r="6"/></symbol>
    <use href="#s" width="50" height="30" fill="red"/><use xlink:href="#s" x="55" y="5" width="30" height="45" opacity=".5"/>
    <svg y="55" width="60%" height="40" viewBox="5 5 20 20"><rect width="100%" height="100%" fill="blue"/></svg>
    <switch><rect systemLanguage="xx" width="99" height="99"/><circle cx="80" cy="80" r="9"/><rect width="99" height="99"/></switch>`,
  'the cascade': `<style>/* c */ rect { fill: red } g > .a:first-child, #b { fill: var(--main) } .c { fill: blue !important }
    @media print { rect { opacity: 0 } } :root { --main: green } circle { r: 20px }</style>
    <g color="orange"><rect class="x a" width="45" height="45" fill="gray"/><rect id="b" class="c" x="50" width="45" height="45" style="fill:pink"/>
    <rect y="50" width="45" height="45" style="fill:currentColor;fill:nonsense"/><circle cx="75" cy="75"/></g>`,
  gradients: `<linearGradient id="a" x2="30%" spreadMethod="reflect" gradientTransform="rotate(30)">${stops}</linearGradient>
    <radialGradient id="b" href="#a" fx=".3" fr=".1" spreadMethod="pad"/>
    <linearGradient id="c" href="#a" gradientUnits="userSpaceOnUse" x1="10" x2="40"/>
    <rect x="5" y="5" width="90" height="25" fill="url(#a)"/><ellipse cx="50" cy="50" rx="45" ry="15" fill="url(#b)"/>
    <rect x="9" y="74" width="80" height="18" fill="url(#none) lime" stroke="url(#c)" stroke-width="8"/>`,
  patterns: `<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse" patternTransform="rotate(20)">
    <rect width="20" height="20" fill="gold"/><circle cx="14" cy="10" r="9" fill="navy"/></pattern>
    <pattern id="q" width=".5" height=".5" viewBox="0 0 2 2"><path d="M0 0h2L0 2z" fill="red"/></pattern>
    <circle cx="50" cy="50" r="38" fill="url(#p)" stroke="url(#q)" stroke-width="14"/>`,
  clips: `<clipPath id="a" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath>
    <clipPath id="b" clip-path="url(#a)"><path d="${star}" clip-rule="evenodd"/><text y="20" font-size="24">Clipped</text></clipPath>
    <rect x="5" y="5" width="90" height="80" fill="teal" clip-path="url(#b)"/><rect y="80" width="40" height="20" clip-path="inset(2px 20%)"/>`,
  masks: `<linearGradient id="g">${stops}</linearGradient>
    <mask id="m" x="0.1" width="0.8" maskContentUnits="objectBoundingBox"><rect width="1" height="1" fill="url(#g)"/></mask>
    <mask id="n" style="mask-type:alpha"><circle cx="50" cy="75" r="22" fill-opacity=".7"/></mask>
    <rect x="5" y="5" width="90" height="40" mask="url(#m)"/><g mask="url(#n)"><rect y="55" width="100" height="35" fill="blue"/></g>`,
  markers: `<marker id="m" viewBox="0 0 10 10" refX="2" refY="5" markerWidth="4" markerHeight="4" orient="auto-start-reverse">
    <path d="M0 0 12 5 0 10z" fill="context-stroke"/></marker>
    <path d="M20 30Q40 0 50 30T80 40a20 20 0 0 1-20 35L25 75" fill="none" stroke="purple" stroke-width="4" style="marker:url(#m)"/>`,
  'paint order, opacity and blending': `<path d="${star}" fill="gold" stroke="navy" stroke-width="12" paint-order="stroke" opacity=".8"/>
    <circle cx="35" cy="60" r="25" fill="cyan" style="mix-blend-mode:difference"/>
    <g style="isolation:isolate"><circle cx="70" cy="45" r="15" fill="red" style="mix-blend-mode:multiply"/></g>`,
  text: `<g font-family="sans-serif" font-size="16"><text x="50" y="18" text-anchor="middle">  One <tspan fill="red" font-weight="bold">two</tspan>
    x<tspan baseline-shift="super" font-size="70%">2</tspan></text><text x="5 25 50" y="40" dy="0 5" rotate="0 30 0" text-decoration="overline">abcde</text>
    <text x="95" y="60" text-anchor="end" dominant-baseline="middle" letter-spacing="3" stroke="blue">End</text>
    <text x="5" y="90" textLength="90">wide</text></g>`,
  'a halo, a shadow and a line from a group on text': `<g font-family="sans-serif" font-size="30">
    <text x="12" y="32" fill="gold" stroke="navy" stroke-width="12" stroke-linejoin="round" paint-order="stroke">AVW</text>
    <text x="5" y="64" style="text-shadow:5px 4px red">Cast</text>
    <g text-decoration="line-through" fill="red"><text x="5" y="96" fill="blue">i i i</text></g></g>`,
  'kerning across spans': `<g font-family="sans-serif" font-size="32"><text y="45">T<tspan baseline-shift="9">oT</tspan>o</text>
    <text y="90">T<tspan visibility="hidden">oT</tspan>o</text></g>`,
  'upright letters in vertical text':
    '<text x="50" y="2" font-family="sans-serif" font-size="26" style="writing-mode:vertical-rl;text-orientation:upright">HiT</text>',
  'text past the end of a closed path': `<path id="p" d="M25 25H75V75H25z" fill="none"/>
    <text font-family="sans-serif" font-size="18"><textPath href="#p" startOffset="80%">Round the bend</textPath></text>`,
  'newer CSS': `<style>@media screen and (min-width: 90px) { rect { fill: green } } @media (max-height: 50px) { rect { fill: red } }</style>
    <rect width="80" height="40" style="translate:50px 5px;rotate:20deg;scale:.5 1" transform="translate(10)"/>
    <mask id="m"><circle cx="25" cy="25" r="20"/></mask><rect width="45" height="45" style="mask-image:url(#m);mask-mode:alpha"/>
    <rect y="60" width="100" height="40" style="clip-path:circle(12px at right 20px top 40%)"/>`,
  'a gradient in linear RGB': `<linearGradient id="g" color-interpolation="linearRGB"><stop stop-color="red"/><stop offset=".5" stop-color="lime"/>
    <stop offset="1"/></linearGradient><rect width="100" height="100" fill="url(#g)"/>`,
  'text on a path': `<path id="p" d="M0 70C20 10 70 10 90 70" transform="translate(5 5)" fill="none"/>
    <text font-family="sans-serif" font-size="18" text-anchor="middle"><textPath href="#p" startOffset="50%">Over <tspan fill="red">hill</tspan></textPath></text>`,
  images: `<g image-rendering="pixelated"><image href="${PNG}" width="60" height="30" preserveAspectRatio="xMaxYMid"/>
    <image href="${PNG}" y="35" width="60" height="40" preserveAspectRatio="xMinYMin slice"/></g>
    <image x="65" y="50" width="30" height="45" href="data:image/svg+xml,${encodeURIComponent(svg('<circle cx="5" cy="5" r="5"/>', 'viewBox="0 0 10 10"'))}"/>`,
  'filter functions': `<path d="${star}" fill="red" style="filter:hue-rotate(90deg) drop-shadow(blue 6px 6px 2px) blur(1px)"/>`,
  'an oval blur that its region cuts off': filtered('<feGaussianBlur stdDeviation="8 2"/>'),
  'a shadow of flood, composite, blur and offset': filtered(
    `<feFlood flood-color="red" flood-opacity=".9"/><feComposite in2="SourceGraphic" operator="in"/>
    <feGaussianBlur stdDeviation="3"/><feOffset dx="9" dy="9" result="s"/><feComposite in="SourceGraphic" in2="s"/>`,
    SRGB,
  ),
  'a shadow of colour matrices and blends': filtered(
    `<feFlood flood-opacity="0" result="none"/>
    <feColorMatrix in="SourceAlpha" values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 127 0" result="hard"/>
    <feOffset dy="12"/><feGaussianBlur stdDeviation="2"/><feComposite in2="hard" operator="out"/>
    <feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 0.8 0"/><feBlend in2="none" result="s"/><feBlend in="SourceGraphic" in2="s"/>`,
    SRGB,
  ),
};

/** Files of which some part becomes an SVG image. */
export const approximated: Record<string, string> = {
  feMorphology: filtered('<feMorphology operator="dilate" radius="9"/>', SRGB),
  pattern: `<pattern id="p" width="1" height="1" patternUnits="userSpaceOnUse"><rect width=".5" height="1"/></pattern>
    <circle cx="50" cy="50" r="45" fill="url(#p)"/>`,
};
