/** @type {import('jest').Config} */
export default {
  roots: ['apps', 'libs', 'test'],
  testRegex: '\\.test\\.ts$',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^@highball/(api|worker)$': '<rootDir>/apps/$1/src/index.ts',
    '^@highball/(.+)$': '<rootDir>/libs/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      },
    ],
  },
  testEnvironment: './test/rig/environment.js',
  globalSetup: './test/rig/bundle.js',
  // The tests that start servers spend most of their time waiting for a game's clock.
  maxWorkers: 4,
  testSequencer: './test/rig/longest-first.js',
  testTimeout: 120_000,
};
