import type { Changes, View, ViewItem } from '@highball/client';
import { batch, computed, signal, type Signal } from '@preact/signals';

type Name = keyof View;

interface Watched {
  readonly items: Map<string, Signal<unknown>>;
  whole?: Signal<Readonly<Record<string, unknown>>>;
}

/** The view, with a signal for each item that something shows. So a change redraws that item alone. */
export class Picture {
  readonly t: Signal<number>;
  /** `t`, for what need not follow every second. */
  readonly lastMinute = computed(() => this.t.value - (this.t.value % 60));
  private readonly watched = new Map<Name, Watched>();

  constructor(
    private view: View,
    t: number,
  ) {
    this.t = signal(t);
  }

  item<Collection extends Name>(name: Collection, id: string): ViewItem<Collection> | undefined {
    const { items } = this.watch(name);
    if (!items.has(id)) items.set(id, signal(this.read(name, id)));
    return items.get(id)!.value as ViewItem<Collection> | undefined;
  }

  all<Collection extends Name>(name: Collection): View[Collection] {
    return (this.watch(name).whole ??= signal({ ...this.view[name] })).value as View[Collection];
  }

  /** `changes` is what a view that was changed in place has taken. A view without them must be another object. */
  show(view: View, t: number, changes?: Changes): void {
    const before = this.view;
    this.view = view;
    batch(() => {
      this.t.value = t;
      for (const [name, { items, whole }] of this.watched) {
        if (changes ? !changes[name] : before[name] === view[name]) continue;
        if (whole) whole.value = { ...view[name] };
        for (const id of changes ? Object.keys(changes[name]!) : items.keys()) {
          const item = items.get(id);
          if (item) item.value = this.read(name, id);
        }
      }
    });
  }

  private watch(name: Name): Watched {
    if (!this.watched.has(name)) this.watched.set(name, { items: new Map() });
    return this.watched.get(name)!;
  }

  private read(name: Name, id: string): unknown {
    return Object.hasOwn(this.view[name], id) ? this.view[name][id] : undefined;
  }
}
