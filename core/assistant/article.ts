import { fold } from '../fold.ts'

/** A noun's article is part of its front. One that has it already stays as it is. */
export function withArticle(front: string, article: string | undefined): string {
  if (!article) return front
  const opening = /['’]$/.test(article) ? article : `${article} `
  const plain = (text: string): string => fold(`${text}.`).replaceAll('’', "'").slice(0, -1)
  return plain(front).startsWith(plain(opening)) ? front : opening + front
}
