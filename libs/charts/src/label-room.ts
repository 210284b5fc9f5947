const CELL = 8;

/** Remembers where labels have been put, so that the next can go elsewhere. */
export class LabelRoom {
  private readonly taken = new Set<string>();

  /** Takes a box, given by its centre, unless a part of it is taken already. */
  take(x: number, y: number, width: number, height: number): boolean {
    const cells: string[] = [];
    for (let column = Math.floor((x - width / 2) / CELL); column * CELL < x + width / 2; column++)
      for (let row = Math.floor((y - height / 2) / CELL); row * CELL < y + height / 2; row++)
        cells.push(`${column},${row}`);
    if (cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    return true;
  }
}
