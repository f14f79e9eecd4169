// Makes an object of each string, for the picture that shows them on the heap.

import { largest } from "../collections.js";
import { newHolder } from "./memory.js";

export class StringObjects {
  /** @type {Holder[]} */
  made = [];

  /** @param {Map<number, Holder>} holders where strings go, under negative ids */
  constructor(holders) {
    this.holders = holders;
  }

  /**
   * Turns each string in an event into a reference.
   * @param {TraceEvent} event
   */
  link(event) {
    for (const value of [event, event.whole, ...(event.elements ?? [])]) this.linkValue(value, event);
    for (const row of event.rows ?? []) [row, row.key].forEach((value) => this.linkValue(value, event));
  }

  /**
   * @param {Value | undefined} value
   * @param {TraceEvent} event
   * @returns {number[]} the strings in it
   */
  linkValue(value, event) {
    if (!value) return [];
    const ids = value.fields?.flatMap((field) => this.linkValue(field, event)) ?? [];
    if (value.string !== undefined) {
      const object = -value.string;
      ids.push(object);
      if (!this.holders.has(object)) {
        const holder = newHolder(Infinity, { ...event, object, kind: "string", label: "string", value: value.value });
        this.holders.set(object, holder);
        this.made.push(holder);
      }
    }
    if (ids.length) value.refs = [...(value.refs ?? []), ...ids];
    return ids;
  }

  /** The tracer does not follow strings, so each is drawn from the first reference to it until the last is gone. */
  settleLives() {
    for (const string of this.made) {
      string.born = string.into.reduce((first, link) => Math.min(first, link.born), Infinity);
      string.died = largest(string.into, (link) => link.died);
    }
  }
}
