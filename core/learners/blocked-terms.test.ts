import { expect, test } from 'vitest'
import { findTerm } from './blocked-terms.ts'

const TERMS = ['spam', 'Free Money', 'дурак', 'Scheiße', '赌博']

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
