/** `compute`, run once for each object. */
export function remembered<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

const MOST_TEXTS = 20_000;

/** The same for short texts, of which only so many are kept. */
export function rememberedByText<V>(compute: (text: string) => V): (text: string) => V {
  const known = new Map<string, V>();
  return (text) => {
    if (known.size > MOST_TEXTS) known.clear();
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text) as V;
  };
}
