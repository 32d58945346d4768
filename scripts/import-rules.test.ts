import { expect, test } from 'vitest'
import { importsOf, objection } from './import-rules.ts'

test.each([
  ['app/cli.ts', "import { a } from '../db/a.ts'", undefined],
  ['app/cli.ts', "import manifest from '../package.json' with { type: 'json' }", undefined],
  ['app/cli.ts', "import { a } from '../test/needs.ts'", 'test is not part of the product'],
  ['db/a.ts', "import type { A } from '../core/scope.ts'", 'db is below core'],
  ['db/a.ts', "const a = await import(\n  '../app/a.ts'\n)", 'db is below app'],
  ['core/study/a.ts', "import {\n  a,\n  b,\n} from '../decks/a.ts'", undefined],
  ['core/decks/a.ts', "export * from '../study/a.ts'", 'decks is below study'],
  ['core/decks/a.ts', "import '../scope.ts'", undefined],
  ['core/scope.ts', "import { a } from './learners/a.ts'", 'core is below learners'],
  [
    'core/pets/a.ts',
    "import { a } from '../scope.ts'",
    'pets is not in the list of subjects in scripts/import-rules.ts',
  ],
  ['core/decks/a.ts', "import { Queue } from 'bullmq'", 'only jobs/ may use it'],
  ['bots/dialog/a.ts', "import { a } from '../pictures/a.ts'", undefined],
  ['bots/pictures/a.ts', "import { a } from '../dialog/a.ts'", 'pictures may not use dialog'],
  ['bots/dialog/a.ts', "import { a } from '../slack/a.ts'", 'dialog may not use slack'],
  ['bots/web/a.ts', "import { a } from '../slack/a.ts'", 'web may not use slack'],
  ['bots/web/a.ts', "import type { A } from '../../core/scope.ts'", undefined],
  ['bots/web/a.ts', "import { a } from '../../core/scope.ts'", 'an adapter takes only types from core'],
  ['jobs/a.ts', "import { a } from '../bots/web/a.ts'", 'jobs know no platform'],
])('%s: %s', (file, source, expected) => {
  expect(importsOf(file, source).map((found) => objection(file, found))).toEqual([expected])
})
