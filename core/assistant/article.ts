import { rulesFor } from '../study/answers/languages.ts'

const COMMON_ARTICLES = rulesFor(undefined).articles.flat()

const openingOf = (article: string): string => (/['’]$/.test(article) ? article : `${article} `)
const plain = (text: string): string => text.toLowerCase().replaceAll('’', "'")

/** The front without its leading article: the given one, or any of the common ones. */
export function withoutArticle(front: string, article = ''): string {
  const opening = [article, ...COMMON_ARTICLES].map(openingOf).find((each) => plain(front).startsWith(plain(each)))
  return front.slice(opening?.length)
}

/** A noun's article is part of its front. One that has an article already stays as it is. */
export function withArticle(front: string, article: string | undefined): string {
  return article && withoutArticle(front, article) === front ? openingOf(article) + front : front
}
