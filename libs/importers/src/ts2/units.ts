export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

export function kilometres(metres: number): number {
  return rounded(metres / 1000, 4);
}

/** Within what a scenario takes. */
export function kilometresAnHour(metresASecond: number): number {
  return Math.min(600, Math.max(1, rounded(metresASecond * 3.6, 1)));
}
