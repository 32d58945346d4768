import { BlockList, isIP } from 'node:net'

/** What `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` say. */
export interface ProxySettings {
  /** For `https:` and `wss:` addresses. */
  readonly https: string | undefined
  /** For `http:` and `ws:` addresses. */
  readonly http: string | undefined
  readonly bypass: readonly string[]
}

export interface Target {
  /** An IPv6 address has no brackets. */
  readonly host: string
  readonly port: number
  readonly isSecure: boolean
}

export function targetOf(url: string | URL): Target {
  const { protocol, hostname, port } = new URL(url)
  const isSecure = protocol === 'https:' || protocol === 'wss:'
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port) || (isSecure ? 443 : 80), isSecure }
}

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|::1)$/

/** The proxy that a call to this target goes through, if any. */
export function proxyFor(settings: ProxySettings, target: Target): string | undefined {
  if (settings.bypass.some((entry) => covers(entry.toLowerCase(), target))) return undefined
  const proxy = target.isSecure ? settings.https : settings.http
  // A proxy on another machine would take a loopback address for its own.
  return proxy && LOOPBACK.test(target.host) && !LOOPBACK.test(targetOf(proxy).host) ? undefined : proxy
}

/** An entry is `*`, a domain with its subdomains, an address or a CIDR range. It may end in a port. */
function covers(entry: string, target: Target): boolean {
  if (entry === '*') return true
  const [, name = entry, port] = /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? []
  if (port && Number(port) !== target.port) return false
  const [address = '', bits] = name.split('/')
  const version = isIP(address)
  if (version === 0) {
    const [domain, host] = [name.replace(/^\*?\.|\.$/g, ''), target.host.replace(/\.$/, '')]
    return host === domain || host.endsWith(`.${domain}`)
  }
  const [family, width] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const)
  const prefix = bits === undefined ? width : Number(bits)
  if (isIP(target.host) !== version || !/^\d+$/.test(bits ?? '0') || prefix > width) return false
  const range = new BlockList()
  range.addSubnet(address, prefix, family)
  return range.check(target.host, family)
}
