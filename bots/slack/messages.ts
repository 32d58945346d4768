import { SECOND_MS } from '../../lib/clock.ts'
import type { Sleep, Workspace } from './api.ts'
import { classify } from './errors.ts'
import { escapeMarkup } from './markup.ts'
import { messageName } from './place.ts'
import { type Message, plain } from './render.ts'

/** Keeps Slack from reading markup into the fallback text, and from previewing the links in a card. */
export const VERBATIM = { mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false } as const

const LIMITS = { waitMs: 5 * SECOND_MS, fileName: 200 }

export async function post({ api }: Workspace, channel: string, message: Message, thread?: string): Promise<string> {
  const posted = await api.chat.postMessage({ channel, thread_ts: thread, ...message, ...VERBATIM })
  return messageName(posted.channel ?? channel, posted.ts ?? '')
}

/** The way to show an upload again: Slack shares a file when its owner posts its link, and draws it under the link. */
export async function postFileLink(
  { api }: Workspace,
  channel: string,
  { permalink, name }: { readonly permalink: string; readonly name: string },
  thread?: string,
): Promise<void> {
  const text = `<${permalink}|${escapeMarkup(Buffer.from(plain(name, LIMITS.fileName).text).toString())}>`
  await api.chat.postMessage({ channel, thread_ts: thread, text, unfurl_links: true, unfurl_media: true })
}

export async function update({ api }: Workspace, channel: string, ts: string, message: Message): Promise<void> {
  await api.chat.update({ channel, ts, ...message, parse: VERBATIM.parse })
}

/** Its replacement is already out, so a failure here does not count. */
export async function remove({ api }: Workspace, channel: string, ts: string): Promise<void> {
  await api.chat.delete({ channel, ts }).catch(() => undefined)
}

/** Rethrows anything but a short rate limit, which it waits out. */
export async function waitOut(error: unknown, sleep: Sleep): Promise<void> {
  const failure = classify(error)
  if (failure.kind !== 'wait' || failure.afterMs > LIMITS.waitMs) throw error
  await sleep(failure.afterMs)
}

export function patiently<T>(call: () => Promise<T>, sleep: Sleep): Promise<T> {
  return call().catch((error) => waitOut(error, sleep).then(call))
}
