// What the report needs of lists beyond the language's own.

export function distinct(items) {
  return [...new Set(items)];
}

/** A map from each key to the items that have it, in their order. */
export function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) {
      groups.set(key, []);
    }
    groups.get(key).push(item);
  }
  return groups;
}

/** At most so many items, evenly spaced, with the first and the last. */
export function thinned(items, most) {
  if (items.length <= most) {
    return items;
  }
  const step = (items.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, index) => items[Math.round(index * step)]);
}

/** The first item of the lowest cost. */
export function cheapest(items, costOf) {
  return items.reduce((best, item) => (costOf(item) < costOf(best) ? item : best));
}

/** The lowest and the highest of any number of values. */
export function extent(values) {
  return [
    values.reduce((low, value) => Math.min(low, value), Infinity),
    values.reduce((high, value) => Math.max(high, value), -Infinity),
  ];
}

/** The wish if it is among the options, otherwise the fallback. */
export function allowed(wish, options, fallback = options[0]) {
  return options.includes(wish) ? wish : fallback;
}
