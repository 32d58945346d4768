const SHARED = [Object, Array, String, Function, RegExp, Map, Set].flatMap((type) => [type, type.prototype])

function properties(): unknown[] {
  return SHARED.flatMap((owner) =>
    Reflect.ownKeys(owner).flatMap((key) => {
      const { value, get } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {}
      return [key, value ?? get]
    }),
  )
}

/**
 * A file can lead a parser to write to a prototype, by a key such as `__proto__`, and the next file would inherit that.
 * The function that is returned says whether the built-in types are still as they are now.
 */
export function watchBuiltIns(): () => boolean {
  const before = properties()
  return () => {
    const now = properties()
    return now.length === before.length && now.every((each, index) => Object.is(each, before[index]))
  }
}
