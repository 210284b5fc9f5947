import type { Signal } from '@preact/signals';
import { kept } from '../page/kept.js';

export const TUTORIAL_SCENARIO = 'first-meet';
export const AFTER_THE_TUTORIAL = 'scioto-first-trick';

const lessons = new Map<string, Signal<number | null>>();

/** The step that the tutorial has reached in a session; null in an ordinary game. */
export function lessonIn(session: string): Signal<number | null> {
  if (!lessons.has(session)) lessons.set(session, kept<number | null>(`${session}:step`, null, 'browser'));
  return lessons.get(session)!;
}
