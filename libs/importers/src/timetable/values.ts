import { quoted, type Seconds } from '@highball/scenario';
import { folded } from '../files/delimited.js';
import type { Cell } from '../files/sheet.js';
import { secondsIn } from './headings.js';
import { unguarded } from './literal.js';
import type { Names } from './names.js';
import type { Remarks } from './remarks.js';

const YES = /^(true|yes|y|x|1|wahr|ja|vrai|oui|verdadeiro|verdadero|sim|si)$/;
const NO = /^(false|no|n|0|falsch|nein|faux|non|falso|nao)$/;
/** What an export writes for `helper: false`. */
export const CUT_OFF = 'cut-off';

/** Reads a cell as one kind of value. Where it cannot, it says why, and gives undefined. */
export class Values {
  constructor(private readonly remarks: Remarks) {}

  text(cell: Cell): string | undefined {
    if (cell.fault) return this.remarks.problem(cell, `A cell ${cell.fault}`);
    return Number.isInteger(cell.number) && cell.text.includes('.') ? String(cell.number) : unguarded(cell.text);
  }

  /** One line, even if the cell was wrapped by hand. */
  name(cell: Cell): string | undefined {
    return this.text(cell)?.replace(/[\t\r\n]+/g, ' ');
  }

  id(cell: Cell): string | undefined {
    if (!/^(\d{4}-\d\d-\d\d )?\d+:\d\d:\d\d$/.test(cell.text)) return this.text(cell);
    const cure = 'If the spreadsheet has changed it, format the column as text and type it again.';
    return this.remarks.problem(cell, `${quoted(cell.text)} is a date or a time, not a train's number. ${cure}`);
  }

  one(cell: Cell, names: Names, kinds?: readonly string[]): string | undefined {
    const text = this.text(cell);
    if (text === undefined) return undefined;
    const found = names.find(text, kinds);
    return 'id' in found ? found.id : this.remarks.problem(cell, found.fault);
  }

  helper(cell: Cell, consists: Names): string | false | undefined {
    const word = folded(cell.text);
    const isOff = NO.test(word) || ['none', 'off', folded(CUT_OFF)].includes(word);
    return isOff && !consists.ids.includes(cell.text) ? false : this.one(cell, consists);
  }

  flag(cell: Cell): boolean | undefined {
    if (this.text(cell) === undefined) return undefined;
    const word = folded(cell.text);
    if (YES.test(word)) return true;
    if (NO.test(word)) return false;
    return this.remarks.problem(cell, `${quoted(cell.text)} is neither yes nor no.`);
  }

  number(cell: Cell): number | undefined {
    const text = this.text(cell)?.replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'));
    if (text === undefined || cell.number !== undefined) return cell.number;
    if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
      const either = `${text.replace(',', '')} or ${text.replace(',', '.')}`;
      return this.remarks.problem(cell, `${quoted(text)} is ambiguous. Write ${either}.`);
    }
    if (/^[+-]?(\d{1,20}([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text.replace(',', '.'));
    return this.remarks.problem(cell, `${quoted(text)} is not a number.`);
  }

  /** A length of time, in units of `wanted` seconds. A bare number is in units of `usual` seconds. */
  duration(cell: Cell, usual: Seconds, wanted: Seconds): number | undefined {
    const clock = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(cell.text);
    if (clock?.[3]) return (Number(clock[1]) * 3600 + Number(clock[2]) * 60 + Number(clock[3])) / wanted;
    if (clock) {
      const cure = 'Write it like 90 s, 2 min or 0:01:30.';
      return this.remarks.problem(
        cell,
        `${quoted(cell.text)} could be hours and minutes, or minutes and seconds. ${cure}`,
      );
    }
    const [, amount, word = ''] = /^([\d.,]+) ?([a-z]+)\.?$/i.exec(cell.text) ?? [];
    const unit = secondsIn(word.toLowerCase());
    const number = this.number(unit === undefined ? cell : { ...cell, text: amount });
    return number === undefined || (unit ?? usual) === wanted ? number : (number * (unit ?? usual)) / wanted;
  }
}
