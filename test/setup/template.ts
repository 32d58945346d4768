export const TEMPLATE = 'migrated'

export function urlOfDatabase(serverUrl: string, name: string) {
  const url = new URL(serverUrl)
  url.pathname = name
  return url.href
}
