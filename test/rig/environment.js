import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';
import './optimizer.js';

const { createContext } = vm;

/**
 * Jest makes each file's global object a proxy, so that every use of `Math` or `Map` is a slow call which the optimizer
 * cannot see through. It has no setting for that, so its one request for a context is answered with an ordinary one.
 */
export default class PlainGlobals extends TestEnvironment {
  constructor(config, context) {
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    super(config, context);
    vm.createContext = createContext;
  }
}
