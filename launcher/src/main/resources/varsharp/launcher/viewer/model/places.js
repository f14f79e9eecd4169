// Finding stops: by line, by depth of calls, and again after the program has been edited.

/**
 * A stop in terms that outlast an edit.
 * @typedef {object} Bookmark
 * @property {number} step
 * @property {number} part
 * @property {string} [file]
 * @property {number} [line] of the statement that the stop is in
 * @property {number} [visit] how many statements on that line ran before it
 * @property {boolean} [atEnd]
 * @property {boolean} [atLast] the end, or the stop before it if the end has no variables left to show
 */

/**
 * @param {Partial<Position> | undefined} place
 * @returns {string} the same for all places on one line
 */
export function lineKey(place) {
  return `${place?.line}:${place?.file ?? ""}`;
}

/**
 * The nearest stop in one direction that passes a test.
 * @param {Run} run
 * @param {number} time
 * @param {number} direction
 * @param {(stop: Stop) => boolean} test
 */
export function nextStop({ stops }, time, direction, test) {
  for (let next = time + direction; stops[next]; next += direction) {
    if (test(stops[next])) return next;
  }
  return undefined;
}

/**
 * The nearest stop in one direction at which one of some lines is about to run.
 * @param {Run} run
 * @param {number} time
 * @param {number} direction
 * @param {Set<string>} lines
 */
export function nextVisit(run, time, direction, lines) {
  if (!lines.size) return undefined;
  return nextStop(run, time, direction, ({ kind, event }) => kind === "step" && lines.has(lineKey(event)));
}

/**
 * The stop that is reached from the start by going to each thread's line in turn. One that is not met is passed over.
 * @param {Run} run
 * @param {{thread: number, line: number}[]} route
 */
export function endOfRoute(run, route) {
  let time = 0;
  for (const { thread, line } of route) {
    time = nextStop(run, time - 1, 1, (stop) => stop.thread === thread && stop.event?.line === line) ?? time;
  }
  return time;
}

/**
 * Where a run that was cut short had got to, if this is its last stop.
 * @param {Run} run
 * @param {Stop} stop
 */
export function haltOf(run, { kind, thread }) {
  return kind === "exit" && run.ending !== "ended" ? run.threads.get(thread)?.values.at(-1) : undefined;
}

/**
 * The next stop of the same thread that is no deeper than this one plus an offset.
 * @param {Run} run
 * @param {number} time
 * @param {number} offset
 */
export function nextAtDepth(run, time, offset) {
  const { thread } = run.stops[time];
  /** @param {Stop} stop */
  const depthAt = (stop) => stop.stacks.get(thread)?.depth ?? 0;
  const depth = depthAt(run.stops[time]) + offset;
  return nextStop(run, time, 1, (stop) => stop.thread === thread && depthAt(stop) <= depth) ?? run.end;
}

/**
 * @param {Run} run
 * @param {number} time
 * @returns {Bookmark}
 */
export function bookmarkOf({ stops, end }, time) {
  const { step, part } = stops[time];
  const statement = stops[Math.max(0, time - part)].event;
  const visit = visitsOf(stops, statement).filter((each) => each < time - part).length;
  return { step, part, file: statement?.file, line: statement?.line, visit, atEnd: time >= end };
}

/**
 * The same visit to the same line, or the last visit if there are now fewer, or else the same step.
 * @param {Run} run
 * @param {Bookmark} bookmark
 */
export function timeOf({ stops, end, ending }, { step, part, atEnd, atLast, visit = 0, ...place }) {
  const last = stops[end - 1];
  if (atLast && ending === "ended" && last?.kind === "return" && last.outputCount === stops[end].outputCount)
    return end - 1;
  if (atEnd || atLast) return end;
  const visits = place.line ? visitsOf(stops, place) : [];
  const start = visits[Math.min(visit, visits.length - 1)];
  if (start !== undefined) step = stops[start].step;
  const time = stops.findIndex((stop) => stop.step > step || (stop.step === step && stop.part >= part));
  return time < 0 ? stops.length - 1 : time;
}

/**
 * @param {Stop[]} stops
 * @param {Partial<Position> | undefined} place
 */
function visitsOf(stops, place) {
  /** @type {number[]} */
  const times = [];
  stops.forEach(({ kind, event }, time) => {
    if (kind === "step" && event?.line === place?.line && event?.file === place?.file) times.push(time);
  });
  return times;
}
