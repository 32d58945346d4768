import { randomUUID } from 'node:crypto'
import type { Form } from '../../../bots/dialog/contract/screen.ts'
import { plainText } from '../../../bots/dialog/contract/screen.ts'
import { ADMIN_ID, accountOf, ROOM_ID } from '../../../bots/web/chats.ts'
import type { Act, Answer, Message, PageInput } from '../../../bots/web/wire.ts'
import type { Rig, RigGroup, RigUser, SeenMessage } from '../rig.ts'

/** The local chat needs no emulator: this makes the page's own requests to the product. */
export async function startWebRig(): Promise<Rig & { catchUp(): Promise<void> }> {
  let root = ''
  let hasRoom = false
  const views = new Map<string, Message[]>()
  const files = new Map<string, Uint8Array>()

  async function request(path: string, init?: RequestInit) {
    const response = await fetch(`${root}/chat/${path}`, { ...init, headers: { origin: root } })
    if (!response.ok) throw new Error(`${path}: HTTP ${response.status} ${await response.text()}`)
    return response
  }

  async function catchUp() {
    for (const userId of views.keys()) {
      const messages = await firstEvent(await request(`events?userId=${userId}`))
      const fromBot = messages.filter((message) => !message.content.author)
      for (const { hash } of fromBot.flatMap((message) => message.content.files)) {
        if (!files.has(hash)) files.set(hash, new Uint8Array(await (await request(`files/${hash}`)).arrayBuffer()))
      }
      // Two catch-ups may cross, and the older must not win.
      if (latestRevision(fromBot) >= latestRevision(views.get(userId) ?? [])) views.set(userId, fromBot)
    }
  }

  function seen({ id, revision, content }: Message): SeenMessage {
    const controls = [...(content.menu?.options ?? []), ...(content.buttons ?? []).flat()]
    return {
      id: String(id),
      revision,
      text: plainText(content.lines),
      buttons: controls.map(({ label, ...to }) =>
        'url' in to ? { label, url: to.url } : { label, payload: to.payload },
      ),
      attachments: content.files.map(({ name, hash }) => ({ name, bytes: files.get(hash) ?? new Uint8Array() })),
    }
  }

  function user(name: string, { locale, timeZone }: { locale?: string; timeZone?: string } = {}): RigUser {
    const userId = String(views.size + 1)
    views.set(userId, [])
    const toasts: string[] = []
    let open: { form: Form; message: number; inRoom: boolean } | undefined
    let last: { act: Act; file?: File } | undefined

    async function deliver(act: Act, file?: File) {
      last = { act, file }
      const upload = new FormData()
      upload.set('act', JSON.stringify(act))
      if (file) upload.set('file', file)
      const response = await request(file ? 'uploads' : 'acts', {
        method: 'POST',
        body: file ? upload : JSON.stringify(act),
      })
      const { form, ...answer } = (await response.json()) as Answer
      toasts.push(...answer.toasts)
      open = form && 'message' in act.deed ? { form, message: act.deed.message, inRoom: act.inRoom } : undefined
      await catchUp()
    }

    function perform(deed: PageInput, inRoom: boolean, file?: File) {
      const sender = { userId, name, locale, timeZone }
      return deliver({ id: randomUUID(), sender, inRoom, seen: latestRevision(views.get(userId) ?? []), deed }, file)
    }

    const write = (text: string, group?: RigGroup, file?: File) => perform({ kind: 'write', text }, !!group, file)
    const messages = (group?: RigGroup) =>
      (views.get(userId) ?? []).filter((message) => message.chatId === (group?.id ?? userId)).map(seen)

    return {
      account: accountOf(userId),
      command: (command, argument, group) => write(`/${command} ${argument}`, group),
      say: write,
      upload: (file, group) =>
        write(file.caption ?? '', group, new File([file.bytes], file.name, { type: file.mimeType })),
      press(message, payload) {
        const pressed = [...views.values()].flat().find(({ id }) => String(id) === message.id)
        return perform({ kind: 'press', message: Number(message.id), payload }, pressed?.chatId === ROOM_ID)
      },
      async submit(typed) {
        if (!open) throw new Error(`${name} has no form open`)
        const { form, message, inRoom } = open
        const values = Object.fromEntries(
          form.fields.map((field) => [field.name, typed[field.name] ?? field.value ?? '']),
        )
        await perform({ kind: 'submit', message, payload: form.payload, values }, inRoom)
      },
      async redeliver() {
        if (!last) throw new Error(`${name} has done nothing yet`)
        await deliver(last.act, last.file)
      },
      block: () => unsupported('nobody can block the bot'),
      messages,
      form: () =>
        open && {
          title: open.form.title,
          fields: open.form.fields.map(({ name, label, value = '' }) => ({ name, label, value })),
        },
      toasts: () => [...toasts],
      sendAttempts: () => messages().length,
    }
  }

  return {
    platform: 'web',
    env: { LOCAL_CHAT: 'on' },
    violations: [],
    async connect(httpRoot) {
      root = new URL(httpRoot).origin
    },
    catchUp,
    user,
    group(_title, admins) {
      if (hasRoom) unsupported('there is one room')
      if (admins.some((admin) => admin.account.userId !== ADMIN_ID)) unsupported('only the first person is an admin')
      hasRoom = true
      return { id: ROOM_ID }
    },
    failSends: () => unsupported('a send crosses no network'),
    close: async () => undefined,
  }
}

async function firstEvent(response: Response): Promise<Message[]> {
  let text = ''
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk
    const data = /\ndata: ([^\n]*)\n\n/.exec(text)?.[1]
    if (data) return JSON.parse(data)
  }
  throw new Error('The stream ended before its first event')
}

function latestRevision(messages: Message[]) {
  return Math.max(0, ...messages.map((message) => message.revision))
}

function unsupported(reason: string): never {
  throw new Error(`Not in the local chat, where ${reason}`)
}
