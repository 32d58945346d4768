const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ENETUNREACH|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|^UNABLE_TO_VERIFY/

/** Whether the code of a network fault shows that the request never left, so that another try can double nothing. */
export function neverConnected(code: string): boolean {
  return NEVER_CONNECTED.test(code)
}
