// The browser's storage, which may be blocked or full. The page then works without it.

function storage(name) {
  const tried = (action, otherwise) => {
    try {
      return action(window[name]);
    } catch {
      return otherwise;
    }
  };
  return {
    get: (key) => tried((store) => JSON.parse(store.getItem(key)), null),
    /** Whether it was stored. */
    set: (key, value) => tried((store) => store.setItem(key, JSON.stringify(value)) ?? true, false),
    remove: (key) => tried((store) => store.removeItem(key)),
    keys: () => tried(Object.keys, []),
  };
}

export const forThisTab = storage("sessionStorage");
export const lasting = storage("localStorage");
