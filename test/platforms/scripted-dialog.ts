import type { Change, ChatEvent, Dialog, Responder } from '../../bots/dialog/contract/port.ts'

/** Stands in for the conversation in an adapter's own tests: it records what arrives and replies as told. */
export function scriptedDialog() {
  const events: ChatEvent[] = []
  const changes: Change[] = []
  const waiting: (() => void)[] = []
  let script = async (_event: ChatEvent, _responder: Responder): Promise<unknown> => undefined
  const finished = () => waiting.shift()?.()

  const dialog: Dialog = {
    locales: ['en'],
    async handle(event, responder) {
      events.push(event)
      await script(event, responder).finally(finished)
    },
    async observe(change) {
      changes.push(change)
      finished()
    },
    suggest: async (_account, _command, typed) => ['German', 'Greek'].filter((name) => name.startsWith(typed)),
    glance: async (profile) => ({
      lines: [[{ text: `Today for ${profile.name}` }]],
      buttons: [[{ label: 'Review', payload: 'review' }]],
    }),
    commands: () => [
      { name: 'start', description: 'Home', takesFile: false },
      { name: 'import', description: 'Import a file', takesFile: true },
      {
        name: 'review',
        description: 'Review cards',
        argument: { name: 'deck', description: 'Which deck', suggests: true },
        takesFile: false,
      },
    ],
    phrase: (key, locale) => (locale ? `${key} (${locale})` : key),
  }

  return {
    dialog,
    events,
    changes,
    replies(next: typeof script) {
      script = next
    },
    /** Does something on the platform, and waits until the dialog has finished with it. */
    async after(act: () => unknown) {
      const done = new Promise<void>((resolve) => waiting.push(resolve))
      await act()
      await done
    },
  }
}
