alter table groups add setup jsonb;

alter table group_members add warned_at timestamptz;

create table chat_greetings (
  chat_id bigint primary key references chats on delete cascade,
  added_by bigint references learners on delete set null,
  locale text
);
create index on chat_greetings (added_by);

create table setup_chats (
  learner_id bigint primary key references learners on delete cascade,
  chat_id bigint not null references chats on delete cascade,
  draft_id bigint references drafts on delete set null,
  drill text,
  at timestamptz not null
);
create index on setup_chats (chat_id);
create index on setup_chats (draft_id);

-- A learner's name now follows their platform's. Those who were renamed there earlier catch up here.
update learners set name = (select name from accounts where learner_id = learners.id order by id limit 1)
where name <> '' and (select bool_and(name not in ('', learners.name)) from accounts where learner_id = learners.id);
