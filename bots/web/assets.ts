import { readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { getMimeType } from 'hono/utils/mime'

const PAGE = new URL('./page/', import.meta.url)

const names = new Set(readdirSync(PAGE).filter((name) => /\.(html|css|js|svg)$/.test(name)))

export async function assetResponse(name: string): Promise<Response | undefined> {
  const type = getMimeType(name)
  if (!type || !names.has(name)) return undefined
  return new Response(await readFile(new URL(name, PAGE)), { headers: { 'Content-Type': type } })
}
