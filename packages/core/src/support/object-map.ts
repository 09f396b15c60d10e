/** Holds a value for an object for as long as that lives. */
export interface ObjectMap<TKey extends object, TValue> {
  get(key: TKey): TValue | undefined;
  set(key: TKey, value: TValue): unknown;
}

/** A class that extends this adds its private fields to the object that it is given. */
class Given {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its whole purpose.
    return object;
  }
}

/**
 * Acts as a WeakMap, but keeps each value in a private field of its key, which no copy or log shows.
 * A WeakMap entry for every request costs a fifth of a small route's time on Fastify, and a hidden
 * symbol a twentieth.
 */
export function objectMap<TKey extends object, TValue>(): ObjectMap<TKey, TValue> {
  const frozen = new WeakMap<object, TValue>();
  return class Holder extends Given {
    #value: TValue | undefined;

    static get(key: object): TValue | undefined {
      return Object(key) === key && #value in key ? key.#value : frozen.get(key);
    }

    static set(key: object, value: TValue): void {
      if (#value in key) key.#value = value;
      else if (Object.isExtensible(key)) new Holder(key).#value = value;
      else frozen.set(key, value);
    }
  };
}
