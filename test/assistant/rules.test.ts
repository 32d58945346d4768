import { expect, test } from 'vitest'
import { readSettings } from '../../app/settings.ts'
import { withArticle } from '../../core/assistant/article.ts'
import { LAST_DECK_REQUEST, parseDeckRequest } from '../../core/assistant/deck-request.ts'
import { givesAway } from '../../core/assistant/gives-away.ts'
import { PART_CHARACTERS, partsOf } from '../../core/flows/assistant/passages.ts'

test.each([
  ['dog', 'en', 'It is a DOG.'],
  ['dog', 'en', 'Dogs bark.'],
  ['dog', 'en', 'Spell it: d-o-g'],
  ['dog', 'en', 'A **d\u200bog**'],
  ['to run', 'en', 'Think of running.'],
  ['to fly', 'en', 'A bird flies.'],
  ['to sing', 'en', 'She sang.'],
  ['to go', 'en', 'Ready, steady, go!'],
  ['hound, dog', 'en', 'Like a greyhound.'],
  ['das Haus', 'de', 'Viele Häuser'],
  ['der Hund', 'de', 'As in Hundehütte.'],
  ['machen', 'de', 'Gut gemacht!'],
  ['hablar', 'es', 'Nosotros hablamos'],
  ['собака', 'ru', 'Гуляю с собакой'],
  ['食べる', 'ja', '昨日食べました'],
  ['먹다', 'ko', '밥을 먹어요'],
  ['狗', 'zh', '小狗很可爱'],
])('“%s” (%s) is given away by “%s”', (answer, language, hint) => {
  expect(givesAway(hint, [answer], language)).toBe(true)
})

test.each([
  ['the dog', 'en', 'It barks at the postman.'],
  ['to go', 'en', 'A good way to leave.'],
  ['cat (animal)', 'en', 'This animal needs no education to purr.'],
  ['die Katze', 'de', 'Sie fängt die Maus.'],
  ['狗', 'zh', 'It wags its tail.'],
])('“%s” (%s) is not given away by “%s”', (answer, language, hint) => {
  expect(givesAway(hint, [answer], language)).toBe(false)
})

test.each([
  ['A2: 30 verbs of motion', { level: 'A2', count: 30, kind: 'verbs', topic: 'verbs of motion' }, undefined],
  ['10 kitchen nouns in Spanish, b1', { level: 'B1', count: 10, kind: 'nouns', topic: 'kitchen nouns' }, 'es'],
  ['numbers up to 100', { count: 20, kind: 'any', topic: 'numbers up to 100' }, undefined],
  ['C1 life in winter', { level: 'C1', topic: 'life in winter' }, undefined],
  ['grammar of modal verbs', { kind: 'rules' }, undefined],
])('the deck request “%s” is understood', (text, request, language) => {
  expect(parseDeckRequest(text, LAST_DECK_REQUEST.initial, 'en')).toMatchObject({ request, language })
})

test.each([
  ['Hund', 'der', 'der Hund'],
  ['Der Hund', 'der', 'Der Hund'],
  ['les ciseaux', 'le', 'les ciseaux'],
  ['Dieb', 'die', 'die Dieb'],
  ['eau', 'l’', 'l’eau'],
  ["l'eau", 'l’', "l'eau"],
])('%s with %s is %s', (front, article, whole) => expect(withArticle(front, article)).toBe(whole))

test.each(['One more sentence. ', 'word ', '字'])(
  'a long run of “%s” is cut into parts, and nothing is lost',
  (piece) => {
    const text = piece.repeat(15_000 / piece.length)
    const parts = partsOf(text)
    expect(parts.join('')).toBe(text)
    expect(parts.map((part) => part.length <= PART_CHARACTERS)).toEqual([true, true, true])
  },
)

test('a key or a base URL turns the assistant on, and AI=off turns it off', () => {
  const local = 'http://localhost:11434/v1'
  expect(readSettings({ AI_MODEL: 'gemma3' }).model).toBeUndefined()
  expect(readSettings({ OPENAI_API_KEY: 'sk-1', AI: 'off' }).model).toBeUndefined()
  expect(readSettings({ OPENAI_API_KEY: 'sk-1' }).model?.baseUrl).toBe('https://api.openai.com/v1')
  expect(readSettings({ OPENAI_BASE_URL: local, AI_MODEL: 'gemma3', AI_SPEECH_MODEL: 'off' }).model).toMatchObject({
    baseUrl: local,
    apiKey: undefined,
    models: { chat: 'gemma3', vision: 'gemma3', speech: undefined },
  })
  expect(() => readSettings({ OPENAI_BASE_URL: 'localhost:11434' })).toThrow(/^OPENAI_BASE_URL: expected/)
})
