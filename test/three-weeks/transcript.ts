import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DateTime } from 'luxon'
import type { SeenMessage } from '../platforms/rig.ts'

/** What was done and shown, in order, by the organiser's clock. It is written out only if `TRANSCRIPTS_DIR` is set. */
export function transcript(title: string, zone: string, now: () => Date) {
  const lines = [`# ${title}`, '', `Times are those of ${zone}, unless a person's own are given.`]
  let lastDay = ''

  function entry(text: string) {
    const time = DateTime.fromJSDate(now(), { zone, locale: 'en' })
    const day = time.toFormat('cccc d LLLL')
    if (day !== lastDay) lines.push('', `## ${day}`)
    lastDay = day
    lines.push('', `${time.toFormat('HH:mm')} ${text}`)
  }

  return {
    entry,
    message(heading: string, { text, buttons, attachments }: SeenMessage) {
      entry(heading)
      const files = attachments.map(({ name }) => `(file: ${name})`)
      const controls = buttons.map(({ label }) => `[${label}]`).join(' ')
      lines.push(...[...text.split('\n'), ...files, ...(controls ? [controls] : [])].map((line) => `    | ${line}`))
    },
    save(name: string, figures: string[]) {
      const folder = process.env.TRANSCRIPTS_DIR
      if (!folder) return
      mkdirSync(folder, { recursive: true })
      writeFileSync(join(folder, `${name}.md`), [...lines, '', '## Figures', '', ...figures, ''].join('\n'))
    },
  }
}
