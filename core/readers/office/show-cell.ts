import { DateTime } from 'luxon'

const LITERAL = /"[^"]*"|\\.|\[[^\]]*\]|[_*]./g
const DATE_PART = /"[^"]*"|\\.|\[[^\]]*\]|AM\/PM|y+|m+|d+|h+|s+/gi

/** Quoted and escaped text shows as it is, `[$€-407]` shows its sign, and colours and padding show nothing. */
function showLiteral(part: string): string {
  if (part.startsWith('[')) return /^\[\$([^\]-]*)/.exec(part)?.[1] ?? ''
  return part.startsWith('"') ? part.slice(1, -1) : part.startsWith('\\') ? part.slice(1) : ''
}

function showDate(date: Date, format: string): string {
  const time = DateTime.fromMillis(Math.round(date.getTime() / 1000) * 1000, { zone: 'utc', locale: 'en' })
  return format.replace(DATE_PART, (part, at: number) => {
    const width = Math.min(part.length, 4)
    const isMinutes = /h\W*$/i.test(format.slice(0, at)) || /^\W*s/i.test(format.slice(at + part.length))
    const tokens: Record<string, string> = {
      a: 'a',
      y: width > 2 ? 'yyyy' : 'yy',
      m: (isMinutes ? 'm' : 'M').repeat(width),
      d: (width > 2 ? 'E' : 'd').repeat(width),
      h: (/AM\/PM/i.test(format) ? 'h' : 'H').repeat(width),
      s: 's'.repeat(width),
    }
    const token = tokens[part.charAt(0).toLowerCase()]
    return token ? time.toFormat(token) : showLiteral(part)
  })
}

function showNumber(number: number, format: string): string {
  const masked = format.replace(LITERAL, (part) => ' '.repeat(part.length))
  const digits = /[#0][#0,]*(?:\.(0*)(#*))?/.exec(masked)
  // A spreadsheet shows 15 digits, so 0.1 + 0.2 is 0.3.
  if (!digits || /[E/]/i.test(masked)) return String(Number(number.toPrecision(15)))
  const [pattern, fixed = '', optional = ''] = digits
  const shown = Math.abs(masked.includes('%') ? number * 100 : number).toLocaleString('en', {
    useGrouping: pattern.includes(','),
    minimumIntegerDigits: Math.min(pattern.split('.')[0]?.match(/0/g)?.length ?? 1, 20),
    minimumFractionDigits: Math.min(fixed.length, 20),
    maximumFractionDigits: Math.min(fixed.length + optional.length, 20),
  })
  const [before, after] = [format.slice(0, digits.index), format.slice(digits.index + pattern.length)]
  return `${number < 0 ? '-' : ''}${before.replace(LITERAL, showLiteral)}${shown}${after.replace(LITERAL, showLiteral)}`
}

/** A cell's value as the spreadsheet shows it under this format code. */
export function showCell(value: unknown, formatCode = ''): string {
  const [format = ''] = formatCode.split(';')
  if (value instanceof Date) return showDate(value, format || 'yyyy-mm-dd')
  if (typeof value === 'number') return showNumber(value, format)
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '')
}
