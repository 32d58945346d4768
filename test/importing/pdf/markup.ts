import type { Document } from './print.ts'
import type { Pair } from './vocabulary.ts'

/** A document, and the cards that a person would make of it. */
export interface Layout extends Document {
  cards: Pair[]
}

export const RULED = 'td, th { border: 1px solid #444; padding: 2pt 5pt }'
export const WIDE = 'table { width: 100%; table-layout: fixed }'

export const css = (...rules: string[]) => `<style>${rules.join(' ')}</style>`

export const each = <T>(items: T[], html: (item: T, index: number) => string) => items.map(html).join('')

export function table(rows: string[][], header: string[] = []): string {
  const row = (cells: string[], tag: string) => `<tr>${each(cells, (cell) => `<${tag}>${cell}</${tag}>`)}</tr>`
  return `<table>${header.length > 0 ? `<thead>${row(header, 'th')}</thead>` : ''}${each(rows, (cells) => row(cells, 'td'))}</table>`
}

/** Lays a list out in several panels that share their rows. */
export function sideBySide(rows: string[][], panels: number): string[][] {
  const height = Math.ceil(rows.length / panels)
  return rows
    .slice(0, height)
    .map((first, row) =>
      Array.from({ length: panels }, (_, panel) => rows[panel * height + row] ?? first.map(() => '')).flat(),
    )
}

export function inSections<T>(items: T[], size: number, html: (own: T[], name: string) => string): string {
  const names = ['Travel', 'Eating out', 'At home', 'Work and money', 'Odds and ends', 'More words']
  return each(names.slice(0, Math.ceil(items.length / size)), (name, index) =>
    html(items.slice(index * size, (index + 1) * size), name),
  )
}
