/** The N&W's aspects. `restricting` is what a train runs under after it has passed a signal at stop. */
export type Aspect =
  | 'clear'
  | 'approach-medium'
  | 'advance-approach'
  | 'medium-clear'
  | 'approach'
  | 'medium-approach'
  | 'restricting'
  | 'stop-and-proceed'
  | 'stop';

export function isStop(aspect: Aspect): boolean {
  return aspect === 'stop' || aspect === 'stop-and-proceed';
}

/** How many signals beyond this one an engineer must be ready to stop at. */
export function signalsToStop(aspect: Aspect): number {
  switch (aspect) {
    case 'stop':
    case 'stop-and-proceed':
      return 0;
    case 'restricting':
    case 'approach':
    case 'medium-approach':
      return 1;
    case 'advance-approach':
      return 2;
    default:
      return Infinity;
  }
}

/** The aspect into a free block. `stopIsNear`: a stop lies beyond the next signal, but too close to warn of it there. */
export function proceedAspect(diverging: boolean, next: Aspect, stopIsNear: boolean): Aspect {
  if (isStop(next)) return diverging ? 'medium-approach' : 'approach';
  if (stopIsNear) return diverging ? 'medium-approach' : 'advance-approach';
  if (diverging) return 'medium-clear';
  return next === 'medium-clear' || next === 'medium-approach' ? 'approach-medium' : 'clear';
}
