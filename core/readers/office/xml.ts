import { DomUtils, parseDocument } from 'htmlparser2'

export type Node = ReturnType<typeof parseDocument>['children'][number]
export type Element = Extract<Node, { attribs: unknown }>

export const isElement = (node: Node): node is Element => 'attribs' in node

/** Writers differ in the prefixes that they give to namespaces. */
export const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

export function parseXml(xml: string): Node[] {
  return parseDocument(xml, { xmlMode: true }).children
}

export function descendants(nodes: Node[], name: string): Element[] {
  return DomUtils.findAll((element) => localName(element.name) === name, nodes)
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return Object.entries(element?.attribs ?? {}).find(([key]) => localName(key) === name)?.[1]
}

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
}
