create extension if not exists unaccent;

create table topics (
  key text primary key,
  name text,
  position integer generated always as identity
);
insert into topics (key) values ('everyday'), ('pictures'), ('travel'), ('work'), ('grammar'), ('school');

create table listings (
  deck_id bigint primary key references decks on delete cascade,
  visibility text not null,
  group_id bigint references groups on delete set null,
  platform text,
  workspace text,
  code text not null unique,
  level text,
  topic text references topics on delete set null,
  listed_at timestamptz not null,
  announced_to text[] not null default '{}',
  hidden_at timestamptz,
  has_changed boolean not null default false
);
create index on listings (group_id) where group_id is not null;
create index on listings (deck_id) where has_changed;

create table deck_passes (
  learner_id bigint not null references learners on delete cascade,
  deck_id bigint not null references listings on delete cascade,
  primary key (learner_id, deck_id)
);
create index on deck_passes (deck_id);

create table deck_ratings (
  learner_id bigint not null references learners on delete cascade,
  deck_id bigint not null references decks on delete cascade,
  stars smallint not null check (stars between 1 and 5),
  primary key (learner_id, deck_id)
);
create index on deck_ratings (deck_id);

create table deck_forks (
  deck_id bigint primary key references decks on delete cascade,
  source_id bigint not null references decks on delete cascade
);
create index on deck_forks (source_id);

create table author_follows (
  learner_id bigint not null references learners on delete cascade,
  author_id bigint not null references learners on delete cascade,
  primary key (learner_id, author_id)
);
create index on author_follows (author_id);

create table ready_editions (
  deck_id bigint primary key references decks on delete cascade,
  fingerprint text not null
);

create table public_sharing (
  is_only_row boolean primary key default true check (is_only_row),
  is_on boolean not null
);

-- A deck's text is written from many places, and none of them may slip past the check of what is public.
create function flag_changed_notes() returns trigger language plpgsql as $$
begin
  update listings set has_changed = true
  where visibility = 'public' and not has_changed and deck_id in (select deck_id from written);
  return null;
end $$;
create trigger flag_added after insert on notes
  referencing new table as written for each statement execute function flag_changed_notes();
create trigger flag_edited after update on notes
  referencing new table as written for each statement execute function flag_changed_notes();

create function flag_changed_deck() returns trigger language plpgsql as $$
begin
  update listings set has_changed = true where visibility = 'public' and deck_id = new.id;
  return null;
end $$;
create trigger flag_renamed after update of name, description on decks
  for each row execute function flag_changed_deck();
