## The directory

directory-title =
    { $place ->
        [workspace] Группы твоего рабочего пространства
       *[public] Группы, в которые можно вступить
    }
directory-query = Запрос: { $query }
directory-empty = В каталоге пока нет групп. Владелец может добавить свою в разделе «Управление».
directory-no-match = Ничего не нашлось. Попробуй меньше слов.
directory-your-name = Участники увидят тебя под именем { $name }.
directory-button-find = Найти группу
directory-button-search = Поиск
directory-field-words = Тема, язык или название

## A group's listing

directory-button-listing = Описание и каталог
directory-button-describe = Описание
directory-field-description = Для чего эта группа?
directory-no-description = Описания пока нет.
directory-button-list = Добавить в каталог
directory-button-unlist = Убрать из каталога
directory-listed =
    { $place ->
        [workspace] Группа в каталоге: её найдёт любой в рабочем пространстве.
       *[public] Группа в каталоге: её найдёт любой мой пользователь.
    }
directory-unlisted =
    { $place ->
        [workspace] Группы нет в каталоге. Если добавить, её описание, правила и названия колод увидит любой в рабочем пространстве.
       *[public] Группы нет в каталоге. Если добавить, её описание, правила и названия колод увидит любой мой пользователь.
    }
directory-joining-open = Группа открытая: кто её найдёт, сможет вступить, получить колоды и увидеть участников. Кто может вступать, задаётся в правилах.
directory-joining-approval = Кто её найдёт, сможет подать заявку.
refused-directory-closed = Здесь нет открытого каталога групп.
refused-directory-hidden = Модератор убрал эту группу из каталога.
refused-directory-invite-only = Группы только по приглашению в каталоге не показываются.
refused-directory-description = Сначала добавь описание, чтобы группу можно было найти.
refused-group-description = Наибольшая длина описания в знаках: { $limit }.

## A learner's name and line

profile-button-open = Моё имя
profile-button-edit = Изменить имя или строку
profile-about = Это имя видят твои группы и друзья, а строку о себе — твои группы. Посторонние не видят ни того, ни другого.
profile-form-title = Имя и строка о себе
profile-field-name = Имя, которое видят другие
profile-field-name-hint = Пусто — твоё имя на этой платформе
profile-field-about = Строка о себе
profile-field-about-hint = Например, что ты учишь и зачем
refused-profile-shape = В имени нужна хотя бы одна буква или цифра. Наибольшая длина имени: { $nameCharacters }, строки: { $aboutCharacters }.

## Reports to a group's leaders

group-button-report = Пожаловаться
group-report-about = Что не так? Руководители группы посмотрят. Никто не узнает, от кого жалоба.
group-field-report = Что произошло?
group-report-done = Спасибо. Я сообщу, когда руководители группы её рассмотрят.
group-button-reports = Жалобы · { $count }
group-reports-title = { $name } · жалобы
group-reports-none = Новых жалоб нет.
group-case =
    { $kind ->
        [post] Пост: { $name }
        [comment] Комментарий: { $name }
       *[member] Участник: { $name }
    }
group-button-close-report = Закрыть жалобу
group-button-reported = Исключить или забанить
group-report-settled = Готово. Автор жалобы получит уведомление.
