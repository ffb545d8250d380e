/** What a `WeakMap` is used for. */
export interface Attachments<K extends object, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): void;
}

/** Returning the key makes it the `this` that a subclass adds its private field to. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Key {
  constructor(key: object) {
    return key;
  }
}

/**
 * Like a `WeakMap`, but each value is a private field of its key. In a `WeakMap`, a value that refers to its
 * key outlives V8's quick collections, and with it the whole syntax tree of a file that is long done.
 */
export function attachments<K extends object, V>(): Attachments<K, V> {
  return class Holder extends Key {
    #value: V | undefined;

    static get(key: K): V | undefined {
      return #value in key ? key.#value : undefined;
    }

    static set(key: K, value: V): void {
      (#value in key ? key : new Holder(key)).#value = value;
    }
  };
}

/** Computes once for each object, and keeps the result for as long as that object lives. */
export function memoized<K extends object, V extends object | boolean>(compute: (key: K) => V): (key: K) => V {
  const known = attachments<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
