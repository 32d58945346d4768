import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect } from 'vitest'
import type { RigGroup, RigUser, SeenMessage } from './platforms/rig.ts'

type Label = string | RegExp
type Upload = Parameters<RigUser['upload']>[0]

/** Does something on the platform, and waits until the product has done all that follows from it. */
export type Perform = (act: () => Promise<void>) => Promise<void>

export type Person = ReturnType<typeof person>

/** Someone in a chat with the bot. They see only what their platform would show them. */
export function person(user: RigUser, perform: Perform, group?: RigGroup) {
  const messages = () => user.messages(group)

  function latest(): SeenMessage {
    const [message] = messages().toSorted((a, b) => b.revision - a.revision)
    if (!message) throw new Error('The bot has said nothing')
    return message
  }

  /** An exact label wins over one that only contains the text. */
  function find(label: Label, message: SeenMessage) {
    const fits = (text: string) => (typeof label === 'string' ? text.includes(label) : label.test(text))
    return (
      message.buttons.find((button) => button.label === label) ?? message.buttons.find((button) => fits(button.label))
    )
  }

  async function taps(label: Label, message = latest()) {
    const payload = find(label, message)?.payload
    if (!payload)
      throw new Error(`No button ${label} in:\n${message.text}\n[${message.buttons.map((b) => b.label).join('] [')}]`)
    await perform(() => user.press(message, payload))
    const link = user.takeOpenedLink?.()
    if (link) await perform(() => user.command('start', link))
  }

  /** A leading slash makes it a command, typed the way this platform wants. */
  async function says(text: string) {
    const [, name, argument = ''] = /^\/(\w+)\s*(.*)$/s.exec(text) ?? []
    await perform(() => (name ? user.command(name, argument, group) : user.say(text, group)))
  }

  return {
    user,
    messages,
    latest,
    says,
    taps,
    /** The text of the message that changed last. */
    sees: () => latest().text,
    buttons: () => latest().buttons.map((button) => button.label),
    canTap: (label: Label) => find(label, latest()) !== undefined,
    lastToast: () => user.toasts().at(-1),

    /** A path, or a file made by the test. */
    sends: (file: string | Upload) =>
      perform(() =>
        user.upload(typeof file === 'string' ? { name: basename(file), bytes: readFileSync(file) } : file, group),
      ),

    /** Presses a button that the bot never offered this person. */
    forges: (payload: string, message = latest()) => perform(() => user.press(message, payload)),
    isRedelivered: () => perform(() => user.redeliver()),

    /**
     * Fills in the open form by field label, as a form or, where the platform has none, as questions and answers.
     * Other fields keep what they hold.
     */
    async fills(values: Record<string, string>) {
      const form = user.form()
      if (form) {
        expect(form.fields.map((field) => field.label)).toEqual(expect.arrayContaining(Object.keys(values)))
        const named = form.fields.flatMap(({ name, label }) => (label in values ? [[name, values[label]]] : []))
        return perform(() => user.submit(Object.fromEntries(named)))
      }
      const left = new Map(Object.entries(values))
      for (let isLast = false; !isLast; ) {
        const { text } = latest()
        expect(text).toContain('Type your answer below')
        const [, at = 1, count = 1] = /· (\d)\/(\d)$/m.exec(text) ?? []
        isLast = at === count
        const label = text.split('\n').find((line) => left.has(line))
        const value = label && left.get(label)
        if (label) left.delete(label)
        await (value ? says(value) : taps(value === '' ? /^(Clear it|Skip)$/ : /^(Keep it|Skip)$/))
      }
      expect([...left.keys()], 'fields that were never asked').toEqual([])
    },

    /** Turns the card over and grades it. */
    async grades(...grades: string[]) {
      for (const grade of grades) {
        await taps('Show answer')
        await taps(grade)
      }
    },
  }
}
