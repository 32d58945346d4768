import { zipSync } from 'fflate'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { OPTIONS, picture } from '../../../test/importing/anki/packages.ts'
import { readPictureArchive } from './read-archive.ts'

const red = picture('red')

async function read(bytes: Uint8Array) {
  const result = await readPictureArchive(bytes, OPTIONS)
  if (!result.ok) throw new Error(result.refusal.code)
  return result.reading
}

const archive = (...names: string[]) => zipSync(Object.fromEntries(names.map((name) => [name, red])))

test('names become answers, and folders tags', async () => {
  const { title, rows, skipped, media } = await read(
    zipSync({
      'Animals/Wild_life/10_red_fox.PNG': red,
      'Animals/Wild_life/2 - Lo\u0308we (1).jpg': picture('gold'),
      'Animals/notes.txt': Buffer.from('hello'),
      'Animals/.DS_Store': red,
      'Animals/3. cat.png': red,
      '__MACOSX/Animals/._cat.png': red,
    }),
  )
  expect(rows.map(({ note }) => [note.back, note.tags])).toEqual([
    ['cat', undefined],
    ['Löwe', ['Wild life']],
    ['red fox', ['Wild life']],
  ])
  expect([title, media?.length]).toEqual(['Animals', 2])
  expect(skipped).toEqual([{ text: 'Animals/notes.txt', reason: 'unsupported-media' }])
})

test('a number that is the answer stays, and a camera name is doubted', async () => {
  const { rows } = await read(archive('7 wonders.png', '12.png', 'IMG_2041.png'))
  expect(rows.map(({ note, doubt }) => [note.back, doubt !== undefined])).toEqual([
    ['7 wonders', false],
    ['12', false],
    ['IMG 2041', true],
  ])
})

test.each([
  ['cp850', ['Bär', 'Löwe']],
  ['win1252', ['café', 'niño']],
  ['cp852', ['żółw', 'słoń']],
  ['cp866', ['кошка', 'собака']],
  ['win1251', ['кошка', 'собака']],
  ['shift_jis', ['ねこ', '表']],
  ['gbk', ['苹果', '熊猫', '自行车']],
  ['cp949', ['고양이', '사과']],
])('names in %s are read', async (encoding, words) => {
  const encoded = words.map((word) => iconv.encode(word, encoding).toString('latin1'))
  const standIns = encoded.map((name, index) => 'QWZ'.charAt(index).repeat(name.length))
  let zip = Buffer.from(archive(...standIns.map((name) => `${name}.png`))).toString('latin1')
  for (const [index, name] of standIns.entries()) zip = zip.replaceAll(`${name}.png`, `${encoded[index]}.png`)
  const { rows } = await read(Buffer.from(zip, 'latin1'))
  expect(rows.map(({ note }) => note.back).sort()).toEqual(words.toSorted())
})
