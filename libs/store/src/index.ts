export { seatsOf, standInOf, type Company } from './company.js';
export { CompiledScenarios } from './compiled-scenarios.js';
export { Database, isDuplicate, isOutage } from './database.js';
export { Prisma } from './generated/client.js';
export { migrate } from './migrate.js';
export { AS_PLAYER, playerOf } from './players.js';
export { receiptOf, verdictOnRetry } from './receipt.js';
export { setupOf } from './setup.js';
