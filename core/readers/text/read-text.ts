import type { Limits } from '../../limits.ts'
import type { Choice, ReadResult } from '../reading.ts'
import { tidy, withoutControls } from '../tidy.ts'
import { takeMarkdownTables } from './markdown-tables.ts'
import { unwrapLines } from './rank-layouts.ts'
import { readDocument } from './read-document.ts'
import { readExported } from './read-exported.ts'

/** Reads a list in any text layout, from a single line up. */
export function readText(text: string, limits: Limits, choice?: Choice): ReadResult {
  const plain = withoutControls(text).replace(/^\s*\n/, '')
  const exported = readExported(plain)
  if (exported) return tidy({ ok: true, reading: exported }, limits)
  return tidy(readDocument(takeMarkdownTables(unwrapLines(plain)), limits, choice), limits)
}
