import { expect, test } from 'vitest'
import { guessLanguages } from './languages.ts'

const notesOf = (lines) => lines.map((line) => line.split(' - ')).map(([front, back]) => ({ front, back }))

test('abbreviations give no language, and their meanings do', async () => {
  const notes = notesOf([
    'ARR - the revenue that recurs through a year',
    'MRR - the revenue that recurs through a month',
    'SLA - what the customer has been promised',
    'CSAT - how happy the customers are',
    'SaaS - software that you rent',
    'Churn - the share of customers who leave',
  ])
  expect(await guessLanguages(notes)).toEqual({ frontLanguage: null, backLanguage: 'en' })
})

test('an abbreviation among words does not decide their language', async () => {
  const words = ['CSAT', 'der Hund', 'die Katze', 'die Maus', 'das Pferd', 'der Vogel']
  const { frontLanguage } = await guessLanguages(words.map((front) => ({ front, back: '1' })))
  expect(frontLanguage).toBe('de')
})

test('a French list is not taken for an invented language', async () => {
  const animals = ['le chien', 'le chat', 'le cheval', 'un oiseau', 'la souris', 'le loup', 'la bique', 'le lapin']
  const languageOf = async (words) => (await guessLanguages(words.map((front) => ({ front, back: '1' })))).frontLanguage
  // These alone are too few for the detector to be sure.
  expect(await languageOf(animals)).toBeNull()
  expect(await languageOf([...animals, 'la maison'])).toBe('fr')
})
