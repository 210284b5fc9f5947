/** The train dispatching problem and its solution, as DISPLIB writes them. Indices count from 0; times are whole. */
export interface Problem {
  trains: Operation[][];
  objective: Component[];
}

export interface Operation {
  /** Later operations of the same train, one of which comes next. Only the last operation has none. */
  successors: number[];
  start_lb?: number;
  start_ub?: number;
  min_duration?: number;
  resources?: ResourceUse[];
}

/** Held from the start of the operation until `release_time` after its end. A last operation never ends. */
export interface ResourceUse {
  resource: string;
  release_time?: number;
}

/** If the operation starts at `t >= threshold`, it costs `coeff * (t - threshold) + increment`. */
export interface Component {
  type: 'op_delay';
  train: number;
  operation: number;
  threshold?: number;
  coeff?: number;
  increment?: number;
}

/** Starts an operation, and ends the train's one before. */
export interface PlanEvent {
  time: number;
  train: number;
  operation: number;
}

export interface Solution {
  objective_value: number;
  events: PlanEvent[];
}
