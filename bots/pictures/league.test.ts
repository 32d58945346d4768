import { GlobalFonts } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { drawable } from './glyphs.ts'
import { drawLeague } from './league.ts'

/** Letters of Nag Mundari, a script that none of the listed fonts has. */
const UNKNOWN = '\u{1e4d0}\u{1e4d1}'

function pictureOf(...names: string[]) {
  const row = { standIn: 'Player', place: '1', tier: 'Raft', move: 0, xp: '5 XP', share: 1 } as const
  const title = { name: 'Club', standIn: 'League' }
  return drawLeague({ title, subtitle: '', footer: '', rows: names.map((name) => ({ ...row, name })) })
}

test.each(['Дарья Ёлкина', 'Nguyễn Thị Hồng', 'Ελένη', 'Łukasz Żółć'])('the bundled font spells %s', (name) => {
  expect(drawable(name.normalize('NFD'))).toEqual({ text: name, lost: '' })
})

test.for([
  ['Noto Sans CJK', '王小明 김민준 さくら'],
  ['Noto Sans Arabic', 'محمد عبد الله'],
  ['Noto Color Emoji', '🦊 👩🏽‍🚀 🇺🇦'],
] as const)('where %s is installed, it spells %s', ([font, name], { skip }) => {
  skip(!GlobalFonts.families.some(({ family }) => family.startsWith(font)), `${font} is not installed`)
  expect(drawable(name)).toEqual({ text: name, lost: '' })
})

test('a name that no font spells gives way to its stand-in, and is reported with those that were cut short', async () => {
  expect(drawable(`Ana ${UNKNOWN}`)).toEqual({ text: 'Ana', lost: UNKNOWN })
  expect((await pictureOf(`Ana ${UNKNOWN}`, '\u200b')).png.equals((await pictureOf('Player', 'Player')).png)).toBe(true)
  expect((await pictureOf('Ana', UNKNOWN, 'Wolfeschlegelsteinhausenbergerdorff the Elder')).unspelt).toEqual([1, 2])
})
