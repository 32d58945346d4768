import { expect, test } from 'vitest'
import { z } from 'zod'
import { opensForm } from '../contract/screen.ts'
import { action, formAction, index } from './payload.ts'

const open = action('open', index, z.string().optional())

test.each([[[3]], [[3, 'de']], [[3, '42']], [[3, "'42"]], [[0, '']]] as [Parameters<typeof open>][])(
  '%j reads back as written',
  (args) => {
    expect(open.read(open(...args))).toEqual(args)
  },
)

test.each(['open', 'open:x', 'open:-1', 'open:1:a:b', 'open:99999999999999999999'])('%s is not taken', (payload) => {
  expect(open.read(payload)).toBeUndefined()
})

test('a payload that no platform would carry is a fault at once, and a form says that it is one', () => {
  expect(() => open(1, 'ä'.repeat(30))).toThrow('too long')
  expect([opensForm(formAction('ask')()), opensForm(open(1))]).toEqual([true, false])
})
