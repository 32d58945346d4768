import { expect, test } from 'vitest'
import { showCell } from './show-cell.ts'

const AFTERNOON = new Date('2024-03-05T14:07:00Z')

test.each([
  [0.1 + 0.2, 'General', '0.3'],
  [7, '000', '007'],
  [-1234.5, '#,##0.00;[Red]-#,##0.00', '-1,234.50'],
  [0.125, '0.0%', '12.5%'],
  [3, '0.00\\ [$€-407]', '3.00 €'],
  [12, '0" km"', '12 km'],
  [true, undefined, 'TRUE'],
  [AFTERNOON, undefined, '2024-03-05'],
  [AFTERNOON, '[$-409]dddd, mmmm d', 'Tuesday, March 5'],
  [AFTERNOON, 'm/d/yy h:mm AM/PM', '3/5/24 2:07 PM'],
])('%s under %s shows as %s', (value, format, shown) => expect(showCell(value, format)).toBe(shown))
