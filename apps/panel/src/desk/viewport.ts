import type { Diagram, Layout, Spot } from '@highball/client';
import { computed, signal, type Signal } from '@preact/signals';
import { kept } from '../page/kept.js';
import { isToggle } from './railroad.js';

/** The height of the plates of levers at full size, and of the row of small levers that some railroads add to them. */
const DECK_HEIGHT = 186;
const TOGGLES_HEIGHT = 32;

const MOST_ZOOM = 2;
const ZOOM_STEP = 1.25;
/** Any smaller, and a lever could not be worked. Zoomed out further, the board keeps this height and is squeezed. */
const SMALLEST = 0.7;
/** Left to itself, the machine is no larger than this. */
const LARGEST = 1.45;

/** Which part of the machine is in view, and how large. */
export class Viewport {
  /** The room that the machine has on the page. */
  readonly room = signal({ width: 1000, height: 500 });
  /** The diagram's x at the left edge. */
  readonly left: Signal<number>;
  /** Its y at the top edge. */
  readonly top = signal(0);
  readonly zoom = computed(() => this.chosen.value ?? this.natural.value);
  /** Of heights and lettering. */
  readonly scale = computed(() => Math.max(this.zoom.value, SMALLEST));
  /** The levers grow beyond the board's scale where they have room, so that a finger can work them. */
  readonly leverScale = computed(() => {
    const spare = (this.room.value.height - this.diagram.height * this.scale.value) / this.deckHeight;
    return Math.max(this.scale.value, Math.min(1, spare, this.zoom.value * this.elbowRoom));
  });
  readonly isFar = computed(() => this.zoom.value < SMALLEST);
  /** The width that is in view, in the diagram's units. */
  readonly span = computed(() => this.room.value.width / this.zoom.value);
  /** The height of the board that is in view, in the same units. */
  readonly depth = computed(
    () =>
      (this.room.value.height - (this.showsLevers.value ? this.deckHeight * this.leverScale.value : 0)) /
      this.scale.value,
  );
  /** Is told to scroll. */
  onMove?: (y?: number) => void;
  readonly deckHeight: number;
  /** The levers are put away, to leave a tall board more room. */
  readonly isFolded: Signal<boolean>;
  /** Whether the board and the levers together are too tall for their room, even at their smallest. */
  readonly isTall = computed(() => (this.diagram.height + this.deckHeight) * SMALLEST > this.room.value.height + 1);
  readonly showsLevers = computed(() => !this.isFolded.value || !this.isTall.value);
  private readonly diagram: Diagram;
  /** How many times wider the plates could be, before two of them touched. */
  private readonly elbowRoom: number;
  private readonly chosen: Signal<number | null>;
  private readonly whole = computed(() => this.room.value.width / this.diagram.width);
  private readonly natural = computed(() => {
    const tall = this.room.value.height / (this.diagram.height + this.deckHeight);
    const zoom = this.whole.value >= SMALLEST ? Math.min(this.whole.value, tall) : Math.min(1, tall);
    return Math.min(Math.max(zoom, SMALLEST), LARGEST);
  });

  constructor({ diagram, levers }: Layout, name: string) {
    this.diagram = diagram;
    this.deckHeight = DECK_HEIGHT + (levers.some(isToggle) ? TOGGLES_HEIGHT : 0);
    const { plates } = diagram;
    this.elbowRoom = plates.reduce((least, { line, at, width }, index) => {
      const next = plates.at(index + 1);
      const toEdge = Math.min(at[0], diagram.width - at[0]) / width;
      return Math.min(
        least,
        2 * toEdge,
        next?.line === line ? (1.9 * (next.at[0] - at[0])) / (width + next.width) : least,
      );
    }, Infinity);
    this.isFolded = kept(`${name}:folded`, false);
    this.left = kept(`${name}:left`, 0);
    this.chosen = kept<number | null>(`${name}:zoom`, null);
  }

  panTo(left: number, y?: number): void {
    this.left.value = Math.max(0, Math.min(left, this.diagram.width - this.span.value));
    this.onMove?.(y);
  }

  /** Pans by a share of the window, and up or down to where the track then is. */
  panBy(share: number): void {
    this.panTo(this.left.value + share * this.span.value);
    const ys = this.diagram.lamps.flatMap(({ at: [x, y] }) => (this.shows(x) ? y : []));
    if (ys.length > 0) this.onMove?.(ys.reduce((sum, y) => sum + y) / ys.length);
  }

  centre(x: number, y?: number): void {
    this.panTo(x - this.span.value / 2, y);
  }

  /** Moves only if the spot is out of view, or close to the edge. */
  reveal([x, y]: Spot): void {
    const margin = Math.min(170, this.span.value / 4);
    const isLevel = Math.abs(y - this.top.value - this.depth.value / 2) < this.depth.value / 3;
    if (x < this.left.value + margin || x > this.left.value + this.span.value - margin) this.centre(x, y);
    else this.onMove?.(isLevel ? undefined : y);
  }

  /** Goes back to the usual size, about a spot. */
  closeIn([x, y]: Spot): void {
    this.chosen.value = null;
    this.centre(x, y);
  }

  shows(x: number): boolean {
    return this.left.value <= x && x <= this.left.value + this.span.value;
  }

  /** `anchor` is the share of the way across that stays where it is. */
  zoomBy(factor: number, anchor = 0.5): void {
    const least = Math.min(this.whole.value, SMALLEST);
    this.rescale(Math.min(Math.max(this.zoom.value * factor, least), MOST_ZOOM), anchor);
  }

  zoomIn(): void {
    this.zoomBy(ZOOM_STEP);
  }

  zoomOut(): void {
    this.zoomBy(1 / ZOOM_STEP);
  }

  resetZoom(): void {
    this.rescale(null, 0.5);
  }

  private rescale(zoom: number | null, anchor: number): void {
    const x = this.left.value + anchor * this.span.value;
    this.chosen.value = zoom;
    this.panTo(x - anchor * this.span.value);
  }
}
