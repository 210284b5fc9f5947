import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The direction of imports: each part, and the parts that it may use. */
const MAY_IMPORT = {
  'libs/protocol': [],
  'libs/scenario': [],
  'libs/railroad': ['scenario', 'protocol'],
  'libs/game': ['scenario', 'railroad', 'protocol'],
  'libs/planner': [],
  'libs/relief': ['scenario', 'railroad', 'game', 'planner', 'protocol'],
  'libs/importers': ['scenario', 'railroad', 'game', 'relief'],
  'libs/charts': ['protocol'],
  'libs/client': ['protocol', 'charts'],
  'libs/store': ['protocol'],
  'libs/broker': ['protocol'],
  'libs/monitoring': [],
  'libs/threads': ['scenario', 'relief', 'protocol'],
  'apps/api': ['scenario', 'importers', 'game', 'protocol', 'store', 'broker', 'monitoring', 'threads'],
  'apps/worker': ['scenario', 'game', 'relief', 'protocol', 'store', 'broker', 'monitoring', 'threads'],
  'apps/cli': [
    ...['scenario', 'game', 'planner', 'relief', 'protocol', 'charts', 'importers'],
    ...['store', 'broker', 'monitoring', 'api', 'worker'],
  ],
  'apps/panel': ['client'],
  examples: ['client'],
};

/** Parts with no Nest, I/O or clock, and the only packages that they may use. */
const PURE = [
  'libs/protocol',
  'libs/scenario',
  'libs/railroad',
  'libs/game',
  'libs/planner',
  'libs/relief',
  'libs/charts',
];
const PURE_PACKAGES = ['zod', 'js-yaml', 'fastest-levenshtein', '@noble/hashes/.*'];

/** Engines agree on these to the last bit. They do not on powers, logarithms and trigonometry. */
const EXACT_MATH = ['abs', 'ceil', 'floor', 'imul', 'max', 'min', 'round', 'sign', 'sqrt', 'trunc'];

const TESTS = ['**/*.test.ts', '**/testing/**', 'test/**'];

function importRules(part, allowed) {
  const patterns = [
    {
      regex: `^@highball/(?!(${allowed.join('|')})$)`,
      message: `${part} may import only: ${allowed.join(', ') || 'no other part'}.`,
    },
    { regex: '^\\.\\./(.*/)?src/', message: 'Enter another part through its index, as @highball/NAME.' },
  ];
  if (PURE.includes(part)) {
    patterns.push({
      regex: `^(?!\\.|@highball/|(${PURE_PACKAGES.join('|')})$)`,
      message: `${part} is pure: no Nest and no I/O.`,
    });
  }
  return {
    files: [`${part}/**/*.{ts,tsx}`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'libs/store/src/generated'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: TESTS, languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(([part, allowed]) => importRules(part, allowed)),
  {
    files: PURE.map((part) => `${part}/**/*.ts`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'process', 'console', 'fetch', 'crypto', 'globalThis', 'Intl'],
        ...['setTimeout', 'setInterval', 'setImmediate'],
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'BinaryExpression[operator="**"], AssignmentExpression[operator="**="]',
          message: '** is inexact, and differs between engines. Multiply.',
        },
        {
          selector: `MemberExpression[object.name="Math"][property.name!=/^(${EXACT_MATH.join('|')})$/]`,
          message: `A game must repeat exactly on every engine. Of Math, use only ${EXACT_MATH.join(', ')}.`,
        },
        {
          selector: 'VariableDeclarator[init.name="Math"]',
          message: 'Name Math where it is used, so that the use can be checked.',
        },
      ],
    },
  },
);
