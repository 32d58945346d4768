import { expect, test } from 'vitest'
import { watchBuiltIns } from './built-ins.ts'

test.each([
  ['adds to', 'leftBehind'],
  ['replaces part of', 'toLocaleString'],
])('it is noticed when a parser %s a prototype', (_, key) => {
  const isIntact = watchBuiltIns()
  const before = Object.getOwnPropertyDescriptor(Object.prototype, key)
  Object.prototype[key] = 'a line of a file'
  const wasIntact = isIntact()
  if (before) Object.defineProperty(Object.prototype, key, before)
  else delete Object.prototype[key]
  expect([wasIntact, isIntact()]).toEqual([false, true])
})
