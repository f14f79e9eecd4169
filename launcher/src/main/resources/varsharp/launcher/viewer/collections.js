/**
 * What a map has for a key, after adding it if there was nothing.
 * @template K, V
 * @param {Map<K, V>} map
 * @param {K} key
 * @param {() => NoInfer<V>} create
 * @returns {V}
 */
export function obtain(map, key, create) {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

/**
 * The largest measure of any item, or 0. Unlike `Math.max(...)`, it takes any number of them.
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} measure
 */
export function largest(items, measure) {
  let most = 0;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}
