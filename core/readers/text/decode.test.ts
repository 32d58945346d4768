import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { decode, likelyEncodings } from './decode.ts'
import { readTextFile } from './read-text-file.ts'

const LISTS = {
  'windows-1252': [
    'Tür,door',
    'Größe,size\nÄpfel,apples',
    'été,summer\nà,to\nsœur,sister',
    'niño,boy\n¿qué?,what',
    'maçã,apple\npão,bread',
    'dog – Hund',
    'città,city\nè,is',
    'øl,beer\nblå,blue',
    'it’s,5 €',
    'CAFÉ,COFFEE',
  ],
  'windows-1250': [
    'żółw,turtle\nksiążka,book',
    'řeka,river\nčlověk,man\nžena,woman',
    'mąka,flour',
    'tűz,fire\nidő,time\nkávé,coffee',
  ],
  'windows-1251': [
    'cat,кот',
    'dog,собака\nI,я',
    'Дом,house\nМир,world',
    'їжак,hedgehog\nкіт,cat',
    'ДОМ,HOUSE\nСТОЛ,TABLE',
  ],
  shift_jis: ['猫,cat', 'ねこ,cat\n食べる,eat', 'テスト,test', '学校,school\n先生,teacher'],
  gbk: ['你好,hello', 'river,река', '猫,cat\n狗,dog\n水,water', '学习,xuéxí,study\n老师,lǎoshī,teacher'],
  big5: ['學習,study\n老師,teacher\n謝謝,thanks'],
  'euc-kr': ['고양이,cat\n학교,school\n감사합니다,thanks'],
  'euc-jp': ['ねこ,cat\n食べる,eat\nありがとう,thanks'],
  'koi8-r': ['dog,собака\nhouse,дом\nwater,вода'],
  cp866: ['dog,собака\nhouse,дом\nwater,вода'],
  'windows-1253': ['νερό,water\nσκύλος,dog\nκαλημέρα,hello'],
  'windows-1254': ['kız,girl\nağaç,tree\nşeker,sugar'],
  'windows-1256': ['كتاب,book\nمدرسة,school\nالماء,water'],
  macintosh: ['Tür,door\nGröße,size\nKäse,cheese'],
  'utf-16le': ['Hund,dog', '猫\tねこ\n犬\tいぬ\n', 'кот - пёс\n'],
  'utf-16be': ['Hund,dog', 'кот - пёс\n'],
}

test.each(Object.entries(LISTS).flatMap(([encoding, lists]) => lists.map((list) => [encoding, list])))(
  'tells %s from %j',
  (encoding, list) => {
    const bytes = iconv.encode(list, encoding)
    expect(decode(bytes, likelyEncodings(bytes)[0])).toBe(list)
  },
)

test('UTF-8 that is cut off in a letter stays UTF-8', () => {
  expect(likelyEncodings(Buffer.from('dog,собака\ncat,кошка').subarray(0, -1))).toEqual(['utf-8'])
})

test('a code page is offered only where it gives other plausible words', async () => {
  const read = async (list, choice) =>
    (await readTextFile(iconv.encode(list, 'windows-1250'), { limits: DEFAULT_LIMITS, choice })).reading
  const [other] = (await read('čas,time')).alternatives
  expect(other.sample).toEqual([{ front: 'čas', back: 'time' }])
  expect((await read('čas,time', other.choice)).rows[0].note.front).toBe('čas')
  expect((await read('Tür,door\nGröße,size')).alternatives).toBeUndefined()
})
