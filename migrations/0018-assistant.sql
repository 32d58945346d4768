create table model_charges (
  id bigint generated always as identity primary key,
  key text unique,
  learner_id bigint references learners on delete set null,
  learner_day date not null,
  allowance text not null,
  tokens integer not null,
  is_settled boolean not null default false,
  created_at timestamptz not null
);
create index on model_charges (learner_id, learner_day);
create index on model_charges (created_at) include (tokens);

create table model_answers (
  learner_id bigint not null references learners on delete cascade,
  digest text not null,
  answer jsonb not null,
  created_at timestamptz not null,
  primary key (learner_id, digest)
);
create index on model_answers (created_at);

create table tips (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  note_id bigint not null references notes on delete cascade,
  kind text not null,
  fields jsonb not null,
  is_kept boolean not null default false,
  created_at timestamptz not null
);
create index on tips (learner_id);
create index on tips (note_id);

create table scenes (
  draft_id bigint primary key references drafts on delete cascade,
  topics text[] not null
);
