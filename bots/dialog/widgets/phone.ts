import type { Page } from '../../../core/paging.ts'
import { clipLine, paginate } from '../contract/fit.ts'
import { type ActionButton, type Line, plainText, type Screen } from '../contract/screen.ts'
import type { DialogScope } from '../engine/feature.ts'
import { button, pageLine, pager, type ScreenSpec, screen } from './compose.ts'

/** What a phone of 390 by 844 points shows of a chat at the default text size. A row of buttons is as tall as two lines. */
export const PHONE = { lines: 32, charactersInLine: 40, linesInButtonRow: 2 }

/** The rest is room for the page number and two rows of buttons. */
const LINES_IN_PAGE = PHONE.lines - 2 - 2 * PHONE.linesInButtonRow

/** How many lines of a phone the text takes. */
export function textHeight(text: string): number {
  return text
    .split('\n')
    .reduce((total, line) => total + Math.max(1, Math.ceil([...line].length / PHONE.charactersInLine)), 0)
}

/** The text if it takes at most so many lines, else its start. */
export function preview(text: string, lines: number): { text: string; isCut: boolean } {
  const isCut = textHeight(text) > lines
  return { text: isCut ? clipLine(text, lines * PHONE.charactersInLine) : text, isCut }
}

export interface PagedText {
  readonly lines: ScreenSpec['lines']
  readonly index: number
  readonly turnTo: (index: number) => string
}

/** Text of any length, a phone's height at a time. */
export function pagedScreen({ t }: DialogScope, text: PagedText, lastRow: (isLast: boolean) => ActionButton[]): Screen {
  const page = pageAt(text)
  return screen({
    lines: [...page.items, '', pageLine(t, page)],
    buttons: [pager(t, page, text.turnTo), lastRow(page.index === page.pageCount - 1)],
  })
}

/** A `confirmScreen` that may run to several pages. `yes` is on the last, so all of it is seen first. */
export function pagedConfirmScreen(context: DialogScope, text: PagedText, yes: ActionButton, back: string): Screen {
  const no = button(context.t('button-no'), back)
  return pagedScreen(context, text, (isLast) => (isLast ? [yes, no] : [no]))
}

function pageAt({ lines, index: wanted }: PagedText): Page<Line> {
  const all = screen({ lines }).lines
  const pages = paginate(all, (page) => textHeight(plainText(page)) <= LINES_IN_PAGE)
  const index = Math.min(wanted, pages.length - 1)
  const offset = pages.slice(0, index).flat().length
  return { items: pages[index] ?? [], index, pageCount: pages.length, offset, total: pages.flat().length }
}
