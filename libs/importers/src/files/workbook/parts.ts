import { posix } from 'node:path';
import { decodeText } from '@highball/scenario';
import { Parser } from 'saxen';
import { Refusal } from '../../imported.js';
import { MAX_WORKBOOK_BYTES } from '../../limits.js';
import { openArchive } from '../archive.js';

/** Tags come without their namespace's prefix. An attribute that has one is asked for as `:id`. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stood between it and the tag before. */
  close?(tag: string, text: string): void;
}

export interface Relation {
  readonly id: string;
  /** Such as `worksheet` or `styles`. */
  readonly kind: string;
  readonly path: string;
}

/** The XML files that a workbook is made of. */
export class Parts {
  private readonly files: Map<string, () => Uint8Array>;

  constructor(
    file: Uint8Array,
    private readonly name: string,
  ) {
    const archive = openArchive(file, name, MAX_WORKBOOK_BYTES);
    this.files = new Map([...archive].map(([path, unpack]) => [path.toLowerCase(), unpack]));
  }

  has(path: string): boolean {
    return this.files.has(path.toLowerCase());
  }

  damaged(why: string): Refusal {
    return new Refusal({ path: this.name, message: `This workbook is damaged: ${why}. Save it again, or as CSV.` });
  }

  /** Each part is read at most once, so that no workbook costs more than its size. */
  read(path: string, visitor: XmlVisitor): void {
    const unpack = this.files.get(path.toLowerCase());
    this.files.delete(path.toLowerCase());
    const xml = unpack && decodeText(unpack());
    if (xml === undefined) throw this.damaged('a part of it is missing');
    let text = '';
    const parser = new Parser();
    parser.on('openTag', (tag, attributes, decode) => {
      text = '';
      visitor.open?.(local(tag), (name) => {
        const written = attributes();
        const key = name[0] === ':' ? Object.keys(written).find((each) => each.endsWith(name)) : name;
        const value = key === undefined ? undefined : written[key];
        return value?.includes('&') ? decode(value) : value;
      });
    });
    parser.on('text', (more, decode) => (text += decode(more)));
    parser.on('cdata', (more) => (text += more));
    parser.on('closeTag', (tag) => visitor.close?.(local(tag), text));
    parser.on('error', () => {
      throw this.damaged('a part of it is not XML');
    });
    parser.parse(xml);
  }

  /** The parts that one part points to. The archive itself is ''. */
  relationsOf(path: string): Relation[] {
    const folder = posix.dirname(path);
    const list = posix.join(folder, '_rels', `${posix.basename(path)}.rels`);
    const relations: Relation[] = [];
    if (!this.has(list)) return relations;
    this.read(list, {
      open(tag, attribute) {
        if (tag !== 'Relationship') return;
        const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map(attribute);
        relations.push({ id, kind: posix.basename(type), path: posix.resolve('/', folder, target).slice(1) });
      },
    });
    return relations;
  }
}

function local(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
