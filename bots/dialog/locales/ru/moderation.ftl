## What a learner hears from moderators

moderation-news-hide =
    { $content ->
        [deck] 🚫 Модератор скрыл твою колоду «{ $title }». Причина: { $reason }.
        [post] 🚫 Модератор скрыл твой пост «{ $title }». Причина: { $reason }.
        [group] 🚫 Модератор убрал твою группу «{ $title }» из каталога. Причина: { $reason }.
       *[comment] 🚫 Модератор скрыл твой комментарий «{ $title }». Причина: { $reason }.
    }
moderation-news-delete =
    { $content ->
        [deck] 🚫 Модератор удалил твою колоду «{ $title }». Причина: { $reason }.
        [post] 🚫 Модератор удалил твой пост «{ $title }». Причина: { $reason }.
        [group] 🚫 Модератор удалил описание твоей группы «{ $title }» и её запись в каталоге. Причина: { $reason }.
       *[comment] 🚫 Модератор удалил твой комментарий «{ $title }». Причина: { $reason }.
    }
moderation-news-restore = ✓ Модератор восстановил «{ $title }».
moderation-news-upheld =
    { $content ->
        [deck] ✓ Колода из твоей жалобы убрана. Спасибо.
        [post] ✓ Пост из твоей жалобы убран. Спасибо.
        [group] ✓ Группа из твоей жалобы убрана из каталога. Спасибо.
       *[comment] ✓ Комментарий из твоей жалобы убран. Спасибо.
    }
moderation-news-dismissed =
    { $content ->
        [deck] Модератор проверил колоду из твоей жалобы и оставил её.
        [post] Модератор проверил пост из твоей жалобы и оставил его.
        [group] Модератор проверил группу из твоей жалобы и оставил её.
       *[comment] Модератор проверил комментарий из твоей жалобы и оставил его.
    }
moderation-news-bar-reports = Модератор отключил тебе жалобы на { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}.
moderation-news-penalise = Модератор списал { $xp } XP, набранные нечестно.
moderation-news-grant = 🎁 Тебе подарок: { $gift }.

gift-coins = { $count } { $count ->
    [one] монета
    [few] монеты
   *[many] монет
}
gift-gems = { $count } { $count ->
    [one] кристалл
    [few] кристалла
   *[many] кристаллов
}
gift-freezes = { $count } { $count ->
    [one] заморозка
    [few] заморозки
   *[many] заморозок
} серии
gift-boosters = { $count } { $count ->
    [one] бустер
    [few] бустера
   *[many] бустеров
} XP

moderation-news-warn = ⚠️ Это предупреждение от модератора. Причина: { $reason }. Если это повторится, аккаунт могут приостановить.
moderation-news-nickname = 🚫 В твоём нике было слово, которое теперь запрещено, поэтому ник удалён. Можно выбрать новый.
standing-barred = Ничего не удалено. Твои публикации пока скрыты, а свои данные ты по-прежнему можешь получить.
standing-lifted = Твой аккаунт снова доступен. С возвращением.
refused-suspended-until = Твой аккаунт приостановлен до { $until }. Причина: { $reason }.
refused-banned = Твой аккаунт заблокирован навсегда. Причина: { $reason }.
