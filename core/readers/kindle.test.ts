import { readFile as readBytes } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../limits.ts'
import { withDatabase, withScratchFile } from './anki/sqlite.ts'
import { readFile } from './read-file.ts'

async function refusalOf(sql: string, length?: number) {
  const bytes = await withScratchFile((path) => {
    withDatabase(path, (database) => database.exec(sql))
    return readBytes(path)
  })
  const result = await readFile(bytes.subarray(0, length), {
    fileName: 'vocab.db',
    limits: DEFAULT_LIMITS,
    maxBytes: 2 ** 20,
  })
  return !result.ok && result.refusal
}

const VOCABULARY = `
  create table WORDS (id, word, stem, timestamp);
  create table LOOKUPS (word_key, book_key, usage, timestamp);
  create table BOOK_INFO (id, title);
  insert into BOOK_INFO (id, title) values ('b', 'At Sea');
  insert into WORDS (id, word, stem, timestamp) values ('en:gales', 'gales', 'gale', 1), ('en:aft', 'aft', '', 2);
  insert into LOOKUPS (word_key, book_key, usage, timestamp)
    values ('en:gales', 'b', 'More gales came.', 9), ('en:gales', 'b', 'Two gales blew. ', 1)`

test('a Kindle gives each word in its base form, with its first sentence and its book', async () => {
  expect(await refusalOf(VOCABULARY)).toEqual({
    code: 'no-meanings',
    notes: [
      { front: 'gale', back: '', example: 'Two gales blew.', tags: ['At Sea'] },
      { front: 'aft', back: '' },
    ],
  })
})

test('another database is not read, nor one that is cut short', async () => {
  expect(await refusalOf('create table songs (title)')).toEqual({ code: 'unsupported' })
  expect(await refusalOf(VOCABULARY, 3000)).toEqual({ code: 'damaged' })
})
