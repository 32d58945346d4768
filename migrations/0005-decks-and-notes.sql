create table decks (
  id bigint generated always as identity primary key,
  owner_id bigint references learners on delete set null,
  origin text unique,
  name text not null,
  description text not null default '',
  front_language text,
  back_language text,
  is_closed_copy boolean not null default false,
  note_count integer not null default 0,
  created_at timestamptz not null,
  deleted_at timestamptz
);
create index on decks (owner_id);

create table notes (
  id bigint generated always as identity primary key,
  deck_id bigint not null references decks on delete cascade,
  front text not null,
  back text not null,
  details jsonb not null,
  gaps smallint[] not null,
  reversed boolean not null default false,
  source_id text,
  front_key text not null,
  back_key text not null,
  search_text text not null,
  created_at timestamptz not null,
  deleted_at timestamptz
);
create index on notes (deck_id, id);
create index on notes (deck_id, front_key) where deleted_at is null;
create index on notes (deck_id, back_key) where deleted_at is null;

create table enrollments (
  learner_id bigint not null references learners on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  directions text not null default 'forward',
  style text not null default 'flip',
  created_at timestamptz not null,
  primary key (learner_id, deck_id)
);
create index on enrollments (deck_id);

create table marks (
  learner_id bigint not null references learners on delete cascade,
  note_id bigint not null references notes on delete cascade,
  starred boolean not null default false,
  tags text[] not null default '{}',
  front text,
  back text,
  mnemonic text,
  primary key (learner_id, note_id)
);
create index on marks (note_id);

create table media (
  hash text primary key,
  kind text not null,
  mime_type text not null,
  bytes bytea not null,
  created_at timestamptz not null
);
alter table media alter bytes set storage external;

-- Which cards a note gives someone who studies its deck in these directions: 0 is forward, -1 reverse, the rest gaps.
create function studied_slots(gaps smallint[], reversed boolean, directions text) returns smallint[]
language sql immutable parallel safe
return case
  when cardinality(gaps) > 0 then gaps
  when directions = 'reverse' then '{-1}'::smallint[]
  when directions = 'both' or reversed then '{0,-1}'::smallint[]
  else '{0}'::smallint[]
end;
