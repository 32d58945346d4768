import { expect, test } from 'vitest'

test.each([
  ['db/statement.ts', ['statement', 'write']],
  ['core/learners/errands.ts', ['notify']],
  ['core/importing/drafts/draft.ts', ['startDraft']],
  ['core/importing/drafts/fill.ts', ['fillDraft']],
  ['core/importing/drafts/errands.ts', ['draftChanged']],
  ['core/importing/lasting-id.ts', ['LASTING_ID']],
  ['core/importing/tidy.ts', ['tidy']],
  ['core/study/check-answer.ts', ['checkAnswer']],
  ['bots/dialog/navigation.ts', ['confirmScreen']],
  ['bots/dialog/importing/screens.ts', ['draftScreen']],
])('%s still offers what the docs of 0.1.0 showed', async (path, names) => {
  const module = await import(new URL(`../../${path}`, import.meta.url).pathname)
  expect(Object.keys(module)).toEqual(expect.arrayContaining(names))
})
