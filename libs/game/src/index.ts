export { Game, type Observer } from './game.js';
export { isLarge } from './is-large.js';
export { playOffline, type Listeners, type Played, type Player, type TraceLine } from './offline.js';
export { makeRecord, replay, type Replay } from './record.js';
export { reviewScenario, type Review } from './review/review.js';
export { debriefOf } from './score/debrief.js';
export { RULES } from './state.js';
export { usualLength } from './usual-length.js';
export { describeLayout } from './view/layout.js';
