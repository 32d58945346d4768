-- A league is named by its group. With no group, it is the open league of the whole installation.
create table league_weeks (
  id bigint generated always as identity primary key,
  group_id bigint references groups on delete cascade,
  monday date not null,
  opens_at timestamptz not null,
  closes_at timestamptz not null,
  stage text not null default 'open',
  unique nulls not distinct (group_id, monday)
);
create index on league_weeks (closes_at) where stage <> 'closed';

create table league_tiers (
  group_id bigint references groups on delete cascade,
  learner_id bigint not null references learners on delete cascade,
  tier smallint not null,
  unique nulls not distinct (learner_id, group_id)
);
create index on league_tiers (group_id);

create table league_players (
  learner_id bigint primary key references learners on delete cascade,
  takes_messages boolean not null default false,
  since timestamptz not null
);

create table divisions (
  id bigint generated always as identity primary key,
  week_id bigint not null references league_weeks on delete cascade,
  number integer not null,
  tier smallint,
  clock smallint,
  chairs smallint not null,
  is_settled boolean not null default false,
  unique (week_id, number)
);

create table league_seats (
  week_id bigint not null,
  learner_id bigint not null references learners on delete cascade,
  division_id bigint not null references divisions on delete cascade,
  chair smallint not null,
  tier smallint not null,
  result jsonb,
  primary key (learner_id, week_id),
  unique (division_id, chair)
);
