create table set_work (
  id bigint generated always as identity primary key,
  group_id bigint not null references groups on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  tag text,
  note_ids bigint[] not null,
  day date not null,
  set_at timestamptz not null,
  ends_at timestamptz not null,
  is_withdrawn boolean not null default false,
  nudged_at timestamptz
);
create index on set_work (group_id);
create index on set_work (ends_at);

create table work_handouts (
  work_id bigint not null references set_work on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  day date not null,
  primary key (work_id, learner_id)
);
create index on work_handouts (learner_id);
