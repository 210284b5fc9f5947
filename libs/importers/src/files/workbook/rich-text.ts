/** Gathers the runs of one text, without the phonetic hints that may stand among them. */
export class RichText {
  private text = '';
  private isHint = false;

  open(tag: string): void {
    if (tag === 'rPh') this.isHint = true;
  }

  close(tag: string, text: string): void {
    if (tag === 'rPh') this.isHint = false;
    else if (tag === 't' && !this.isHint) this.text += text;
  }

  take(): string {
    const text = this.text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    this.text = '';
    return text.trim();
  }
}
