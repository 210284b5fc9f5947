export { checkSolution } from './check.js';
export type { NoPlan } from './first-plan/untangle.js';
export { Planner, solve, type Budget, type Start } from './planner.js';
export type { Component, Operation, PlanEvent, Problem, ResourceUse, Solution } from './problem/problem.js';
export { faultsInProblem, faultsInSolution } from './problem/faults.js';
