create table learners (
  id bigint generated always as identity primary key,
  name text not null,
  locale text,
  time_zone text,
  preferences jsonb not null default '{}',
  earliest_day date,
  notice_account_id bigint,
  news jsonb not null default '[]',
  suspended_until timestamptz,
  rested_at timestamptz not null,
  created_at timestamptz not null
) with (fillfactor = 80);

create table accounts (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  platform text not null,
  workspace text not null,
  user_id text not null,
  name text not null,
  private_chat_id text,
  paused_at timestamptz,
  pending_form jsonb,
  created_at timestamptz not null,
  unique (platform, workspace, user_id)
);
create index on accounts (learner_id);

alter table learners add foreign key (notice_account_id) references accounts on delete set null;
create index on learners (notice_account_id) where notice_account_id is not null;

create table seen_updates (
  platform text not null,
  id text not null,
  seen_at timestamptz not null,
  primary key (platform, id)
);
create index on seen_updates using brin (seen_at);
