import type { Download } from './adapter.ts'

/** Reads a file from a platform's response, giving up as soon as it is known to be too large. */
export async function readDownload(response: Response, maxBytes: number): Promise<Download> {
  const tooLarge = Number(response.headers.get('content-length')) > maxBytes
  if (!response.ok || tooLarge) {
    await response.body?.cancel()
    if (response.status >= 500 || response.status === 429) throw new Error(`Download failed: HTTP ${response.status}`)
    return { ok: false, cause: response.ok ? 'too-large' : 'unavailable' }
  }
  const chunks: Uint8Array[] = []
  let sizeBytes = 0
  for await (const chunk of response.body ?? []) {
    sizeBytes += chunk.length
    if (sizeBytes > maxBytes) return { ok: false, cause: 'too-large' }
    chunks.push(chunk)
  }
  return { ok: true, bytes: Buffer.concat(chunks) }
}

const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|ERR_PROXY_TUNNEL|(UND_ERR_)?CONNECT_TIMEOUT)$|CERT|^UNABLE_TO_VERIFY/

/** Whether a network error's code shows that the request was never sent, so that a retry is safe. */
export function neverConnected(code: string): boolean {
  return NEVER_CONNECTED.test(code)
}

/** The code of a network error or of its cause. Node's own `ETIMEDOUT` does not tell whether the request had left. */
export function networkCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  const code = networkCode(error.cause) ?? ('code' in error && typeof error.code === 'string' ? error.code : undefined)
  // Node reports its tries at a host's several addresses as one AggregateError.
  const wasConnecting = error instanceof AggregateError || ('syscall' in error && error.syscall === 'connect')
  return code === 'ETIMEDOUT' && wasConnecting ? 'CONNECT_TIMEOUT' : code
}
