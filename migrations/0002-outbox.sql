create table outbox (
  id bigint generated always as identity primary key,
  lane text not null,
  kind text not null,
  data jsonb not null,
  key text unique,
  learner_id bigint references learners on delete cascade,
  account_id bigint references accounts on delete cascade,
  message text,
  state text not null default 'waiting',
  attempts integer not null default 0,
  next_at timestamptz not null,
  expires_at timestamptz,
  created_at timestamptz not null
);
create index on outbox (next_at) where state in ('waiting', 'relayed', 'begun');
create index on outbox (learner_id);
create index on outbox (account_id);
