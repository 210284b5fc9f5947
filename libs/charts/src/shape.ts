/** An SVG element as data, so that a page can show it without parsing any markup. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (Shape | string)[];
}

export function shape(tag: string, attributes: Shape['attributes'], ...children: Shape['children']): Shape {
  return { tag, attributes, children };
}

export function group(attributes: Shape['attributes'], children: readonly Shape[]): Shape {
  return { tag: 'g', attributes, children };
}

export function markupOf({ tag, attributes, children }: Shape): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const inner = children.map((child) => (typeof child === 'string' ? escaped(child) : markupOf(child)));
  return `<${tag}${written.join('')}>${inner.join('')}</${tag}>${tag === 'title' ? '' : '\n'}`;
}

/** XML has no way at all to write U+FFFE and U+FFFF. */
function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`).replace(/[\uFFFE\uFFFF]/g, '\uFFFD');
}

/** About the most room that text takes at a font size. Scripts past the alphabets are twice as wide. */
export function widthOf(text: string, size: number): number {
  return [...text].reduce((sum, letter) => sum + (letter >= '\u1100' ? 1.1 : 0.64) * size, 0);
}
