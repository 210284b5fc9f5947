export { advise } from './advice/advise.js';
export { playPar, playRelieved } from './play.js';
export { Relief } from './relief.js';
export { deadlockWarning } from './warning/warning.js';
