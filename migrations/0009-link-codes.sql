create table link_codes (
  id bigint generated always as identity primary key,
  account_id bigint not null unique references accounts on delete cascade,
  hash text not null unique,
  claimant_id bigint references accounts on delete cascade,
  confirmed boolean not null default false,
  expires_at timestamptz not null
);
create index on link_codes (claimant_id);

create table link_guesses (
  account_id bigint primary key references accounts on delete cascade,
  misses integer not null,
  expires_at timestamptz not null
);

create table data_archives (
  id bigint generated always as identity primary key,
  learner_id bigint not null references learners on delete cascade,
  bytes bytea not null,
  expires_at timestamptz not null
);
alter table data_archives alter bytes set storage external;
create index on data_archives (learner_id);
