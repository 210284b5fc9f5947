export * from './game/commands.js';
export * from './game/layout.js';
export * from './game/record.js';
export * from './game/result.js';
export * from './game/view.js';
