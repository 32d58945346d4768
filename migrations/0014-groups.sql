create table groups (
  id bigint generated always as identity primary key,
  name text not null,
  rules jsonb not null,
  terms integer not null default 1,
  next_study_at timestamptz,
  created_by bigint references learners on delete set null,
  created_at timestamptz not null,
  archived_at timestamptz
);
create index on groups (next_study_at) where next_study_at is not null;
create index on groups (created_by, created_at);

create table group_members (
  group_id bigint not null references groups on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  role text not null,
  accepted_terms integer not null,
  shares_results boolean not null,
  takes_messages boolean not null default false,
  short_weeks smallint not null default 0,
  since timestamptz not null,
  primary key (group_id, learner_id)
);
create index on group_members (learner_id);
create unique index on group_members (group_id) where role = 'owner';

create table group_chats (
  chat_id bigint primary key references chats on delete cascade,
  group_id bigint not null references groups on delete cascade
);
create index on group_chats (group_id);

create table group_decks (
  group_id bigint not null references groups on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  assigned_at timestamptz not null,
  primary key (group_id, deck_id)
);
create index on group_decks (deck_id);

create table group_loans (
  group_id bigint not null references groups on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  primary key (learner_id, deck_id, group_id)
);
create index on group_loans (group_id);
create index on group_loans (deck_id);

create table group_invites (
  code text primary key,
  group_id bigint not null references groups on delete cascade,
  created_by bigint references learners on delete set null,
  created_at timestamptz not null,
  expires_at timestamptz not null
);
create index on group_invites (group_id);
create index on group_invites (created_by, created_at);

create table group_log (
  id bigint generated always as identity primary key,
  group_id bigint not null references groups on delete cascade,
  by_id bigint references learners on delete set null,
  about_id bigint references learners on delete set null,
  event jsonb not null,
  at timestamptz not null
);
create index on group_log (group_id, id);
create index on group_log (by_id);
create index on group_log (about_id);

create table group_weeks (
  group_id bigint not null references groups on delete cascade,
  monday date not null,
  opens_at timestamptz not null,
  closes_at timestamptz not null,
  headcount integer not null default 0,
  milestones smallint not null default 0,
  goal_met boolean not null default false,
  next_at timestamptz,
  primary key (group_id, monday),
  unique (group_id, opens_at)
);
create index on group_weeks (next_at) where next_at is not null;

create table challenges (
  id bigint generated always as identity primary key,
  group_id bigint references groups on delete cascade,
  code text unique,
  deck_id bigint not null references decks on delete cascade,
  created_by bigint references learners on delete set null,
  created_at timestamptz not null,
  days smallint not null,
  xp_each integer not null,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  outcome text,
  result jsonb,
  next_at timestamptz
);
create unique index on challenges (group_id) where outcome is null;
create index on challenges (group_id, id);
create index on challenges (deck_id);
create index on challenges (created_by, created_at);
create index on challenges (next_at) where next_at is not null;

create table challenge_friends (
  challenge_id bigint not null references challenges on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  primary key (challenge_id, learner_id)
);
create index on challenge_friends (learner_id);
