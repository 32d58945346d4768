create table drafts (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  state text not null,
  source jsonb not null,
  attempt integer not null default 0,
  refusal jsonb,
  name text not null,
  front_language text,
  back_language text,
  deck_id bigint references decks on delete set null,
  duplicates text not null default 'merge',
  swapped boolean not null default false,
  columns jsonb not null default '[]',
  alternatives jsonb not null default '[]',
  unlisted integer not null default 0,
  outcome jsonb,
  receipt json,
  touched_at timestamptz not null
);
create index on drafts (learner_id, id);
create index on drafts (deck_id);
create index on drafts (touched_at);

create table draft_rows (
  id bigint generated always as identity primary key,
  draft_id bigint not null references drafts on delete cascade,
  number integer not null,
  note jsonb not null,
  cells json,
  doubt text,
  source_id text,
  reversed boolean not null,
  history json,
  left_out text
);
create index on draft_rows (draft_id, number);

create table import_tallies (
  learner_id bigint primary key references learners on delete cascade,
  day date not null,
  count integer not null
);

create table exports (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  name text not null,
  bytes bytea not null,
  created_at timestamptz not null
);
create index on exports (learner_id);
