-- A row says that one learner wants the other as a friend. Two who have each said so are friends.
create table friend_wishes (
  learner_id bigint not null references learners on delete cascade,
  friend_id bigint not null references learners on delete cascade,
  created_at timestamptz not null,
  primary key (learner_id, friend_id),
  check (learner_id <> friend_id)
);
create index on friend_wishes (friend_id);

create view friends as
select learner_id, friend_id
from friend_wishes as wish
where exists (select from friend_wishes where learner_id = wish.friend_id and friend_id = wish.learner_id);

create table friend_codes (
  learner_id bigint primary key references learners on delete cascade,
  code text not null unique
);

create table blocks (
  learner_id bigint not null references learners on delete cascade,
  blocked_id bigint not null references learners on delete cascade,
  shown_as text,
  primary key (learner_id, blocked_id),
  check (learner_id <> blocked_id)
);
create index on blocks (blocked_id);

create table topic_follows (
  learner_id bigint not null references learners on delete cascade,
  topic text not null references topics (key) on delete cascade,
  primary key (learner_id, topic)
);

create table posts (
  id bigint generated always as identity primary key,
  author_id bigint not null references learners on delete cascade,
  photo_hash text not null,
  caption text not null,
  words jsonb not null,
  topic text references topics (key) on delete set null,
  audience text,
  group_id bigint references groups on delete set null,
  workspace text,
  written_at timestamptz not null,
  hidden_at timestamptz
);
create unique index on posts (author_id) where audience is null;
create index on posts (author_id, written_at);
create index on posts (written_at, id);
create index on posts (group_id) where group_id is not null;

create table post_readings (
  learner_id bigint not null references learners on delete cascade,
  post_id bigint not null references posts on delete cascade,
  likes boolean,
  took_words boolean not null default false,
  primary key (learner_id, post_id)
);
create index on post_readings (post_id) where likes or took_words;

create table comments (
  id bigint generated always as identity primary key,
  post_id bigint not null references posts on delete cascade,
  author_id bigint not null references learners on delete cascade,
  body jsonb not null,
  workspace text,
  written_at timestamptz not null,
  hidden_at timestamptz
);
create index on comments (post_id, id);
create index on comments (author_id, written_at);

create table blocked_terms (
  key text primary key,
  term text not null
);
