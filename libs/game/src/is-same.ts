/** Whether two pieces of plain data are equal, whatever the order of their keys. Parts that they share cost nothing. */
export function isSame(value: unknown, other: unknown): boolean {
  if (value === other) return true;
  if (typeof value !== 'object' || typeof other !== 'object' || !value || !other) return false;
  const keys = Object.keys(value);
  return (
    keys.length === Object.keys(other).length &&
    keys.every((key) => isSame(Reflect.get(value, key), Reflect.get(other, key)))
  );
}
