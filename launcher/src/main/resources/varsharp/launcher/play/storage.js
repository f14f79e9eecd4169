// The browser's storage, which may be full or turned off.

export class Store {
  #area;

  /** @param {"localStorage" | "sessionStorage"} area */
  constructor(area) {
    this.#area = area;
  }

  /**
   * @template T
   * @param {string} key
   * @returns {T | undefined}
   */
  get(key) {
    try {
      return JSON.parse(window[this.#area].getItem(`varsharp ${key}`) ?? "");
    } catch {
      return undefined;
    }
  }

  /**
   * @param {string} key
   * @param {unknown} value undefined removes it
   * @returns {boolean} whether it was stored
   */
  set(key, value) {
    try {
      if (value === undefined) window[this.#area].removeItem(`varsharp ${key}`);
      else window[this.#area].setItem(`varsharp ${key}`, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }
}

export const lasting = new Store("localStorage");

/** Survives a reload, and is this tab's alone. */
export const ofThisTab = new Store("sessionStorage");
