import { expect, test } from 'vitest'
import { findTerm } from './blocked-terms.ts'

const TERMS = ['spam', 'Free Money', 'дурак', 'Scheiße', '赌博', 'pot', 'sos']

test.each([
  ['SPAM!', 'spam'],
  ['lovely spám', 'spam'],
  ['s p a m', 'spam'],
  ['s.p-a_m', 'spam'],
  ['s sp am', 'spam'],
  ['sp\u200bam', 'spam'],
  ['ｓｐａｍ', 'spam'],
  ['spam2026', 'spam'],
  ['get freemoney', 'Free Money'],
  ['free\n  money', 'Free Money'],
  ['ты ДУРА́К', 'дурак'],
  ['SCHEISSE', 'Scheiße'],
  ['我喜欢赌博啊', '赌博'],
  ['s\u0440\u0430m', 'spam'],
  ['SP\u0391\u039c', 'spam'],
  ['s \u0440 a m', 'spam'],
  ['ꜱᴘᴀᴍ', 'spam'],
  ['$p4m', 'spam'],
  ['s@p@a@m', 'spam'],
  ['me@spam', 'spam'],
  ['fr33 m0ney', 'Free Money'],
  ['д\u0079\u0070\u0061к', 'дурак'],
  ['рот', undefined],
  ['room 505', undefined],
  ['sp4mmer', undefined],
  ['spammer', undefined],
  ['antispam', undefined],
  ['this pamphlet', undefined],
  ['a spa moment', undefined],
  ['carefree money', undefined],
  ['free of money', undefined],
])('%j holds %s', (text, term) => {
  expect(findTerm(TERMS, ['harmless', text])).toBe(term)
})

test('a term is not pieced together from two texts', () => {
  expect(findTerm(TERMS, ['free', 'money'])).toBeUndefined()
})
