// Values over time. Any moment is found by binary search, so stepping back costs the same as stepping on.

/**
 * @template T
 * @param {number} time
 * @param {T} value
 * @returns {Series<T>}
 */
export function startSeries(time, value) {
  return { times: [time], values: [value] };
}

/**
 * @template T
 * @param {Series<T>} series
 * @param {number} time
 * @param {T} value
 */
export function extendSeries(series, time, value) {
  series.times.push(time);
  series.values.push(value);
}

/**
 * The index of the last of some sorted times that is not after a time, or 0.
 * @param {number[]} times
 * @param {number} time
 */
export function entryAt(times, time) {
  let low = 0;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * @template T
 * @param {Series<T>} series
 * @param {number} time
 */
export function valueAt(series, time) {
  return series.values[entryAt(series.times, time)];
}

/**
 * @param {{times: number[]}} series
 * @param {number} time
 */
export function changedAt(series, time) {
  return series.times[entryAt(series.times, time)] === time;
}

/**
 * @param {Life} life
 * @param {number} time
 */
export function isAlive(life, time) {
  return life.born <= time && time < life.died;
}
