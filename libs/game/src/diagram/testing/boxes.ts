export const box = (name, [x, y], width, height) => ({ name, x, y, width, height });

export const meet = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

export const overlaps = (all) =>
  all.flatMap((a, index) =>
    all
      .slice(index + 1)
      .filter((b) => meet(a, b))
      .map((b) => `${a.name} overlaps ${b.name}`),
  );
