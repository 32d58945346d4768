import { setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net'
import { useProxy } from '../lib/proxy/use-proxy.ts'
import type { Settings } from './settings.ts'

/** Node gives each of a host's addresses 250 ms, which is too little for a far one on a machine without IPv6. */
const CONNECT_PER_ADDRESS_MS = 2500

/** Applies to the whole process. Call it before any outside call. */
export function setUpNetwork({ proxy }: Settings, onProxyFailure?: (error: Error) => void): Promise<void> {
  setDefaultAutoSelectFamilyAttemptTimeout(CONNECT_PER_ADDRESS_MS)
  return useProxy(proxy, onProxyFailure)
}
