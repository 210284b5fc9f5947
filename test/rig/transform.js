import swc from '@swc/jest';

const SIMULATION = /[\\/]libs[\\/](scenario|railroad|game|planner|relief)[\\/]/;

/** Jest runs each test in a context where every use of a global is a slow call. The simulation's loops use these. */
const OWN_GLOBALS = 'const { Array, Infinity, Map, Math, Number, Object, Set } = globalThis;';

export default {
  createTransformer(options) {
    const transformer = swc.createTransformer(options);
    const prepared = (source, path) => (SIMULATION.test(path) ? OWN_GLOBALS + source : source);
    return {
      canInstrument: transformer.canInstrument,
      process: (source, path, ...rest) => transformer.process(prepared(source, path), path, ...rest),
      getCacheKey: (source, path, ...rest) => transformer.getCacheKey(prepared(source, path), path, ...rest),
    };
  },
};
