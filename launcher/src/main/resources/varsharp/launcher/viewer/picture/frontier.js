/** @typedef {{state: number, from: number, cost: number, estimate: number}} Visit */

/** A binary heap, the lowest estimate first. */
export class Frontier {
  /** @type {Visit[]} */
  heap = [];

  /** @param {Visit} visit */
  push(visit) {
    const { heap } = this;
    let i = heap.length;
    for (; i > 0 && heap[(i - 1) >> 1].estimate > visit.estimate; i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
    heap[i] = visit;
  }

  /** @returns {Visit | undefined} */
  pop() {
    const { heap } = this;
    const [first] = heap;
    const last = heap.pop();
    if (!last || !heap.length) return first;
    let i = 0;
    for (let child = 1; child < heap.length; child = 2 * i + 1) {
      if (heap[child + 1]?.estimate < heap[child].estimate) child++;
      if (heap[child].estimate >= last.estimate) break;
      heap[i] = heap[child];
      i = child;
    }
    heap[i] = last;
    return first;
  }
}
