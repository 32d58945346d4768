import { expect, test } from 'vitest'
import { positionalInserts } from './sql-rules.ts'

test.each([
  ['insert into pets values (1)', [1]],
  ['with added as (\n  INSERT INTO pets\n  select 1)', [2]],
  ['insert into pets as own select 1', [1]],
  ['insert into pets (select 1)', [1]],
  [`insert into \${sql.table(name)} select 1`, [1]],
  ['insert into pets (id) values (1)', []],
  ['insert into pets as own\n  (id, selected) select 1, true', []],
])('%j inserts by position on lines %j', (source, lines) => {
  expect(positionalInserts(source)).toEqual(lines)
})
