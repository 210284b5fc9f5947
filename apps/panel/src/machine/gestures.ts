import type { Viewport } from '../desk/viewport.js';

/** A press that moves less than this is a click. */
const SLOP = 5;

/** Joins a viewport to the element that scrolls: dragging, the wheel and pinching. Returns a function that parts them. */
export function followGestures(window: HTMLElement, viewport: Viewport): () => void {
  const parting = new AbortController();
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
    capture = false,
  ): void => window.addEventListener(name, listener, { signal: parting.signal, passive: false, capture });
  const across = (x: number): number => (x - window.getBoundingClientRect().left) / window.clientWidth;

  let scrolledTo = NaN;
  viewport.onMove = (y) => {
    const zoom = viewport.zoom.peek();
    window.scrollLeft = viewport.left.peek() * zoom;
    scrolledTo = window.scrollLeft;
    if (y !== undefined && window.scrollHeight > window.clientHeight)
      window.scrollTop = (y - viewport.depth.peek() / 2) * viewport.scale.peek();
  };
  on('scroll', () => {
    viewport.top.value = window.scrollTop / viewport.scale.peek();
    if (window.scrollLeft !== scrolledTo) viewport.left.value = (scrolledTo = window.scrollLeft) / viewport.zoom.peek();
  });
  const measure = (): void => void (viewport.room.value = { width: window.clientWidth, height: window.offsetHeight });
  const sizes = new ResizeObserver(measure);
  sizes.observe(window);
  measure();

  on('wheel', (event) => {
    if (event.ctrlKey)
      viewport.zoomBy(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 150), across(event.clientX));
    else if (window.scrollHeight > window.clientHeight || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    else window.scrollLeft += event.deltaY;
    event.preventDefault();
  });

  let drag: { x: number; y: number; left: number; top: number; moved: boolean } | undefined;
  on('pointerdown', ({ pointerType, target, clientX, clientY }) => {
    const isMouse = pointerType === 'mouse' && target !== window;
    drag = isMouse
      ? { x: clientX, y: clientY, left: window.scrollLeft, top: window.scrollTop, moved: false }
      : undefined;
  });
  on('pointermove', ({ buttons, clientX, clientY }) => {
    if (!drag || buttons !== 1) return;
    drag.moved ||= Math.hypot(clientX - drag.x, clientY - drag.y) > SLOP;
    if (drag.moved) window.scrollTo(drag.left - (clientX - drag.x), drag.top - (clientY - drag.y));
  });
  const swallowAfterDrag = (event: MouseEvent): void => {
    const wasDragged = drag?.moved && event.detail > 0;
    drag = undefined;
    if (!wasDragged) return;
    event.stopPropagation();
    event.preventDefault();
  };
  on('click', swallowAfterDrag, true);

  let spread: number | undefined;
  on('touchend', () => (spread = undefined));
  on('touchmove', (event) => {
    if (event.touches.length !== 2) return;
    const [one, other] = event.touches;
    const now = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
    if (spread) viewport.zoomBy(now / spread, across((one.clientX + other.clientX) / 2));
    spread = now;
    if (event.cancelable) event.preventDefault();
  });

  return () => {
    parting.abort();
    sizes.disconnect();
    viewport.onMove = undefined;
  };
}
