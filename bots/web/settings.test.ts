import { expect, test } from 'vitest'
import { webSettings } from './settings.ts'

test.each([
  [undefined, false, true],
  ['', false, true],
  [undefined, true, false],
  ['on', true, true],
  ['off', false, false],
])('LOCAL_CHAT=%s, other platforms %s: on is %s', (LOCAL_CHAT, otherPlatforms, isOn) => {
  expect(webSettings({ LOCAL_CHAT }, { otherPlatforms }) !== undefined).toBe(isOn)
})

test('people are numbered in the order given', () => {
  expect(webSettings({ LOCAL_CHAT_PEOPLE: 'Zoë, Ben' }, { otherPlatforms: false })?.people).toEqual([
    { userId: '1', name: 'Zoë' },
    { userId: '2', name: 'Ben' },
  ])
})

test.each([
  [{ LOCAL_CHAT: 'yes' }, 'LOCAL_CHAT: must be "on" or "off"'],
  [{ LOCAL_CHAT_PEOPLE: 'Ana,,Ben' }, 'LOCAL_CHAT_PEOPLE: give 1 to 8 names'],
])('%o is refused by name', (env, message) => {
  expect(() => webSettings(env, { otherPlatforms: false })).toThrow(message)
})
